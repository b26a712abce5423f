import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { AsyncView } from 'async-state-views';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { retryButton } from '../../tests/support/screen';

const loading = { isLoading: true };
const loaded = { isLoading: false, data: 1 };
const failed = () => ({ isLoading: false, error: { status: 500 }, refetch() {} });
const serverProblem = 'The server had a problem. Wait a moment and try again.';

let spoken;
let observer;

beforeEach(() => {
  vi.useFakeTimers();
  spoken = [];
  observer = new MutationObserver((records) => {
    const inRegion = records.filter(({ target }) => target.hasAttribute('data-async-announcer'));
    spoken.push(...inRegion.flatMap(({ addedNodes }) => [...addedNodes].map(({ data }) => data)));
  });
  observer.observe(document.body, { childList: true, subtree: true });
});

afterEach(() => {
  observer.disconnect();
  act(() => void vi.runOnlyPendingTimers());
});

/** In steps, so that React commits between one timer and the next as it would in real time. */
async function wait(milliseconds = 1000) {
  for (let passed = 0; passed < milliseconds; passed += 50)
    await act(() => vi.advanceTimersByTimeAsync(50));
}

function mount(query, props) {
  const app = (next, more) => (
    <>
      <input />
      <AsyncView query={next} {...props} {...more}>
        <p>content</p>
      </AsyncView>
    </>
  );
  const { rerender } = render(app(query));
  return (next, more) => rerender(app(next, more));
}

test('twenty views that load at once make one announcement, and one as the last ends', async () => {
  const app = (doneCount) =>
    Array.from({ length: 20 }, (_, index) => (
      <AsyncView key={index} label={`card ${index}`} query={index < doneCount ? loaded : loading} />
    ));
  const { rerender } = render(app(0));
  await wait();
  expect(spoken).toEqual(['Loading.']);

  rerender(app(10));
  await wait();
  rerender(app(20));
  await wait();
  expect(spoken).toEqual(['Loading.', 'Loaded.']);
});

test('the region is there, empty and outside the view, before its first message', async () => {
  mount(failed());
  const region = document.querySelector('[aria-live=polite]');
  expect(region.parentNode).toBe(document.body);
  expect(spoken).toEqual([]);
  await wait();
  expect(region).toHaveTextContent(serverProblem);
  await wait(5000);
  expect(region).toBeEmptyDOMElement();
});

test('a fast load and polling say nothing', async () => {
  const set = mount(loading, { showFetching: true });
  await wait(150);
  set(loaded);
  await wait();
  set({ ...loaded, isFetching: true });
  await wait();
  set(loaded);
  await wait();
  expect(spoken).toEqual([]);
});

test('a poll that keeps failing is said once', async () => {
  const set = mount(failed());
  await wait();
  set({ ...failed(), isLoading: true });
  await wait();
  set(failed());
  await wait();
  expect(spoken).toEqual([serverProblem]);
});

test('a second failure is heard again, even if it comes at once', async () => {
  mount(failed(), { label: 'Orders' });
  await wait();
  fireEvent.click(retryButton());
  await wait();
  expect(spoken).toEqual([`Orders: ${serverProblem}`, `Orders: ${serverProblem}`]);
});

test('a long wait, and its empty ending, are said', async () => {
  const set = mount(loading, { slowAfter: 2000 });
  await wait(3000);
  set({ isLoading: false, data: [] });
  await wait();
  expect(spoken).toEqual(['Loading.', 'This is taking longer than usual.', 'Nothing to show.']);
});

test('a failed save is said, and dismissing it is not', async () => {
  mount(loaded, { mutations: { save: { isLoading: false, error: 'Name taken.' } } });
  await wait();
  fireEvent.click(screen.getByRole('button'));
  await wait();
  expect(spoken).toEqual(['Couldn’t save your changes. Name taken.']);
});

test('focus goes from the panel to the content, also by way of a loader', async () => {
  const set = mount(failed());
  retryButton().focus();
  set(loading);
  set(loaded);
  const content = screen.getByText('content');
  expect(content).toHaveFocus();

  screen.getByRole('textbox').focus();
  expect(content).not.toHaveAttribute('tabindex');
});

test('focus is never taken from elsewhere, or from nowhere', () => {
  const set = mount(failed());
  set(loaded);
  expect(document.body).toHaveFocus();

  set(failed());
  screen.getByRole('textbox').focus();
  set(loaded);
  expect(screen.getByRole('textbox')).toHaveFocus();
});

test('focus finds the first row when the panel was wrapped in a row', () => {
  const app = (query) => (
    <ul>
      <li>heading</li>
      <AsyncView query={query} wrap={(view) => <li>{view}</li>}>
        <li>first</li>
        <li>second</li>
      </AsyncView>
    </ul>
  );
  const { rerender } = render(app(failed()));
  retryButton().focus();
  rerender(app(loaded));
  expect(screen.getByText('first')).toHaveFocus();
});

test('focus that is lost elsewhere as the panel goes is left alone', () => {
  const app = (query) => (
    <>
      <AsyncView query={query} />
      <footer>
        {query.error && <button>Clear</button>}
        <a href="#help">Help</a>
      </footer>
    </>
  );
  const { rerender } = render(app(failed()));
  screen.getByText('Clear').focus();
  rerender(app(loaded));
  expect(document.body).toHaveFocus();
});

test('a slot that shows nothing says nothing', async () => {
  mount({ ...loaded, error: 'no' }, { notice: null });
  await wait();
  expect(spoken).toEqual([]);
});

test('a message is still heard if the dialog that had the region closes at once', async () => {
  const dialog = document.body.appendChild(document.createElement('dialog'));
  dialog.setAttribute('open', '');
  mount(failed());
  expect(dialog).not.toBeEmptyDOMElement();
  dialog.remove();
  await wait();
  expect(spoken).toEqual([serverProblem]);
});

test("a failed save in the 'replace' mode is said, whatever the notice slot is", async () => {
  const mutations = { save: { isLoading: false, error: 'Name taken.' } };
  mount(loaded, { mutations, showMutations: 'replace', notice: null });
  await wait();
  expect(spoken).toEqual(['Couldn’t save your changes. Name taken.']);
});

describe('six labelled cards', () => {
  const labels = ['A', 'B', 'C', 'D', 'E', 'F'];
  function mountCards(query) {
    const cards = (pick) =>
      labels.map((label, index) => <AsyncView key={label} label={label} query={pick(index)} />);
    const { rerender } = render(cards(() => query));
    return (pick) => rerender(cards(pick));
  }

  test('that end one after the other, the last empty, are loaded', async () => {
    const set = mountCards(loading);
    await wait();
    set((index) => (index < 5 ? loaded : loading));
    await wait();
    set((index) => (index < 5 ? loaded : { isLoading: false, data: [] }));
    await wait();
    expect(spoken).toEqual(['Loading.', 'Loaded.']);
  });

  test('of which two fail name both, and are not called loaded', async () => {
    const set = mountCards(loading);
    await wait();
    set((index) => (index === 1 || index === 3 ? failed() : loaded));
    await wait();
    expect(spoken).toEqual(['Loading.', `B, D: ${serverProblem}`]);
  });

  test('that fail 180 ms apart give the full message once', async () => {
    const set = mountCards(loaded);
    for (let count = 1; count <= 6; count++) {
      set((index) => (index < count ? failed() : loaded));
      await wait(180);
    }
    await wait();
    expect(spoken).toEqual([`A: ${serverProblem}`, 'The same for B, C, D, E, F.']);
  });
});

test.each([[[]], [[loading]]])(
  'results that turn into Empty are announced (by %j)',
  async (steps) => {
    const set = mount(loaded, { label: 'Results' });
    steps.forEach((step) => set(step));
    set({ isLoading: false, data: [] });
    await wait();
    expect(spoken).toEqual(['Results: Nothing to show.']);
  },
);

test.each([
  ['Empty', { isLoading: false, data: [] }, '[data-async-view=empty]'],
  ['a panel', failed(), 'button'],
])('focus in content goes to %s that replaces it', (_name, next, selector) => {
  const app = (query) => (
    <>
      <h1>Rows</h1>
      <AsyncView query={query}>
        <input />
        <input />
      </AsyncView>
    </>
  );
  const { rerender } = render(app(loaded));
  screen.getAllByRole('textbox')[1].focus();
  rerender(app(next));
  expect(document.querySelector(selector)).toHaveFocus();
});

test('what was queued under fake timers that are gone does not silence or join the next', async () => {
  mount(failed())(loaded);
  cleanup();
  vi.useRealTimers();
  vi.useFakeTimers();
  mount(failed());
  await wait();
  expect(spoken).toEqual([serverProblem]);
});

test('dismissing a notice about stale data says nothing, and gives the content the focus', async () => {
  mount({ ...loaded, error: { status: 500 } });
  await wait();
  screen.getByRole('button').focus();
  fireEvent.click(screen.getByRole('button'));
  await wait();
  expect(spoken).toEqual(['Couldn’t refresh. This may be out of date.']);
  expect(screen.getByText('content')).toHaveFocus();
});
