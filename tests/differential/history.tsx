import { act, cleanup, fireEvent, render } from '@testing-library/react';
import fc from 'fast-check';
import { vi } from 'vitest';
import { App, libraries, World } from './app';

const names = fc.constantFrom('list', 'nested', 'tab');
const stepOf = (action, ...args) => fc.tuple(fc.constant(action), ...args);

export const histories = fc.array(
  fc.oneof(
    { weight: 5, arbitrary: stepOf('answer', fc.nat(2), fc.constantFrom('rows', 'rows', 'none')) },
    { weight: 3, arbitrary: stepOf('fail', fc.nat(2)) },
    { weight: 3, arbitrary: stepOf('wait', fc.constantFrom(100, 250, 600, 2500)) },
    { weight: 2, arbitrary: stepOf('refresh', names) },
    { weight: 2, arbitrary: stepOf('retry', names) },
    { weight: 3, arbitrary: stepOf('changeKey', fc.constantFrom('list', 'tab'), fc.nat(2)) },
    { weight: 3, arbitrary: stepOf('focus', fc.oneof(names, fc.constant('search'))) },
    stepOf('blur'),
    stepOf('pressElsewhere'),
    stepOf('toggle', fc.constantFrom('isMounted', 'isTabShown')),
  ),
  { minLength: 1, maxLength: 30, size: 'max' },
);

/** What has the focus, and the views around that from the inside. */
function describeFocus(element) {
  const views = [];
  for (let view = element.closest('section'); view; view = view.parentElement.closest('section')) {
    views.push(view.dataset.name);
  }
  return {
    on: element === document.body ? 'nothing' : `${element.localName} of ${views[0]}`,
    views,
  };
}

/** Lives through the steps, and returns what there was to see after each. */
export async function live(steps, { libraryName, Branches, isStrict, wrapper }) {
  const requests = [];
  const open = () => requests.filter(({ isOpen }) => isOpen);
  const library = libraries[libraryName](
    (key) =>
      new Promise((resolve, reject) => requests.push({ key, isOpen: true, resolve, reject })),
  );

  const queries = {};
  const lastCommits = {};
  let events = {};
  const log = (name, event) => (events[name] ??= []).push(event);
  function onCommit(name, query, shown) {
    queries[name] = query;
    // Either way of writing it may render again with nothing changed.
    if (shown !== lastCommits[name]) log(name, (lastCommits[name] = shown));
  }

  const world = { Branches, library, log, onCommit };
  const props = { ids: { list: 0, tab: 0 }, isMounted: true, isTabShown: true };
  const app = () =>
    library.wrap(
      <World value={world}>
        <App {...props} />
      </World>,
    );
  const { rerender } = render(app(), { reactStrictMode: isStrict, wrapper });

  const find = (tag, name) =>
    (name !== 'tab' || props.isTabShown) && document.querySelector(`${tag}[data-name=${name}]`);
  function close(index, settle) {
    const request = open()[index] ?? open()[0];
    if (request) settle(Object.assign(request, { isOpen: false }));
  }
  const pass = (milliseconds) => act(() => vi.advanceTimersByTimeAsync(milliseconds));

  const actions = {
    answer: (index, what) =>
      close(index, ({ key, resolve }) =>
        resolve(what === 'rows' ? [`${key}#${requests.length}`] : []),
      ),
    fail: (index) => close(index, ({ reject }) => reject({ status: 500 })),
    wait: async (milliseconds) => {
      for (let passed = 0; passed < milliseconds; passed += 50) await pass(50);
    },
    refresh: (name) => find('section', name) && act(() => void library.refresh(queries[name])),
    retry(name) {
      const section = find('section', name);
      // Our button is busy while a request runs, so a press then is one of the intended differences.
      if (!section || open().some(({ key }) => key.startsWith(name))) return;
      const button = [...section.querySelectorAll('button')].find(
        (button) => button.textContent === 'Try again' && button.closest('section') === section,
      );
      act(() => button?.focus());
      if (button) fireEvent.click(button);
    },
    changeKey(name, id) {
      props.ids = { ...props.ids, [name]: id };
      rerender(app());
    },
    focus: (name) => act(() => (find('input', name) || undefined)?.focus()),
    blur: () => act(() => document.activeElement.blur()),
    pressElsewhere() {
      fireEvent.pointerDown(document.body);
      actions.blur();
    },
    toggle(prop) {
      props[prop] = !props[prop];
      rerender(app());
    },
  };

  const seen = [];
  try {
    await pass(20);
    for (const [action, ...args] of steps) {
      let focused = document.activeElement;
      let before = describeFocus(focused);
      const noteFocus = ({ target }) => ([focused, before] = [target, describeFocus(target)]);
      addEventListener('focusin', noteFocus);
      await actions[action](...args);
      await pass(20);
      removeEventListener('focusin', noteFocus);

      seen.push({
        events,
        requests: requests.map(({ key }) => key),
        focus: describeFocus(document.activeElement),
        focusWasRemovedFrom: focused.isConnected ? undefined : before.views,
      });
      events = {};
    }
  } finally {
    cleanup();
    await pass(0);
    vi.clearAllTimers();
  }
  return seen;
}
