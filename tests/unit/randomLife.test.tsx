// Each library's real hook goes through random steps, and the rules that always hold are checked
// after each. `RUNS=3000 npm run test:unit -- randomLife` is the long run.
import { act, cleanup, fireEvent, screen } from '@testing-library/react';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { cachingLibraries, rowsOf } from '../support/libraries';
import { mountItems } from '../support/mount';
import { shown, view } from '../support/screen';

const numRuns = Number(process.env.RUNS ?? 40);

afterEach(() => void vi.unstubAllGlobals());

/** Holds requests in memory: with fake timers, that makes a seed replay the same each time. */
function holdRequests() {
  const all = [];
  vi.stubGlobal('fetch', async (input, init) => {
    const key = init?.body
      ? JSON.parse(init.body).variables.key
      : new URL(input.url ?? input).searchParams.get('key');
    return new Promise((resolve, reject) => {
      const request = { key, isOpen: true };
      const close = (settle) => (value) => {
        request.isOpen = false;
        settle(value);
      };
      const toBody = (rows) => (init?.body ? { data: { items: rows } } : rows);
      request.answer = (rows) => close(resolve)(Response.json(toBody(rows)));
      request.fail = () => close(resolve)(Response.json({}, { status: 500 }));
      request.drop = () => close(reject)(new TypeError('Failed to fetch'));
      init?.signal?.addEventListener('abort', () => close(reject)(init.signal.reason));
      all.push(request);
    });
  });
  return { all, open: () => all.filter(({ isOpen }) => isOpen) };
}

const step = fc.constantFrom(
  ...'answer answer answerEmpty fail fail refresh refresh retry retry a b c pause offline reset'.split(
    ' ',
  ),
);

async function live(library, keep, steps) {
  const requests = holdRequests();
  const props = {
    id: 'a',
    enabled: true,
    keep,
    notify: keep,
    requestPolicy: keep ? 'network-only' : undefined,
  };
  const world = { user: 1, isOnline: true, emptyKeys: new Set() };
  const onlineManager = library.can.pause && library.module.onlineManager;
  const { client, call, setProps, latest } = mountItems(library, {
    initialProps: props,
    children: (data) => <output>{rowsOf(data)}</output>,
  });
  // Longer than any library waits to batch an update or to drop a repeated request.
  const settle = () => act(() => vi.advanceTimersByTimeAsync(2500));
  const isWaiting = () => requests.open().some(({ key }) => key === props.id) || !world.isOnline;
  const freeButton = () =>
    screen.queryAllByText('Try again').find((label) => !label.closest('[aria-disabled]'));

  function answer(rows) {
    const [request] = requests.open();
    if (request && !rows) world.emptyKeys.add(request.key);
    request?.answer(rows ? [`${request.key}${world.user}`] : []);
  }
  const change = (next) => setProps(Object.assign(props, next));
  const actions = {
    answer: () => answer(true),
    answerEmpty: () => answer(false),
    fail: () => requests.open()[0]?.[world.isOnline ? 'fail' : 'drop'](),
    refresh: () => props.enabled && call('refresh'),
    retry: () => freeButton() && fireEvent.click(freeButton()),
    a: () => change({ id: 'a' }),
    b: () => change({ id: 'b' }),
    c: () => change({ id: 'c' }),
    pause: () => change({ enabled: !props.enabled }),
    offline() {
      world.isOnline = !world.isOnline;
      if (onlineManager) act(() => onlineManager.setOnline(world.isOnline));
    },
    reset() {
      // In these cases the libraries themselves keep the last user's data.
      if (!props.enabled || requests.open().length > 0) return;
      world.user++;
      act(() => void client.resetCache());
    },
  };

  try {
    await settle();
    for (const name of steps) {
      const own = () => `${props.id}${world.user}`;
      // On the way back to a key, urql's old data cannot be told from another client's.
      const isOwnForSure = !(library.name.startsWith('urql') && world.hasMoved);
      const content = isOwnForSure && screen.queryByText(own());
      const couldRetry = name === 'retry' && freeButton() && !isWaiting();
      const requestCount = requests.all.length;

      actions[name]();
      await settle();

      // Apollo Client 3 may keep the last user's data in its own result, which is a documented limit.
      if (name === 'reset' && library.can.hideRefresh && latest.result.data) return;

      world.hasMoved = /^[abc]$/.test(name) || (world.hasMoved && (isWaiting() || !props.enabled));
      const text = document.querySelector('output')?.textContent;
      const hasFailed = view('notice') && view('notice').dataset.reason !== 'offline';

      if (/fail|refresh|retry|offline/.test(name) && content) {
        expect(screen.queryByText(own()), 'the content stays mounted').toBe(content);
      }
      if (couldRetry) {
        expect(requests.all.length, 'retry sends a request').toBeGreaterThan(requestCount);
      }
      if (!props.enabled) continue;

      if (text !== undefined && text !== own()) {
        expect(isWaiting() && !hasFailed, `${text} only stands in for ${own()}`).toBe(true);
      }
      if (view('empty')) expect(world.emptyKeys, 'Empty was an answer').toContain(props.id);
      if (view('loader')) expect(isWaiting(), 'the loader waits for something').toBe(true);
      expect(shown()).not.toBe('nothing');
    }
  } finally {
    cleanup();
    if (onlineManager) onlineManager.setOnline(true);
    vi.clearAllTimers();
  }
}

test.each(cachingLibraries)(
  '$name keeps the rules through any sequence of events',
  async (library) => {
    vi.useFakeTimers();
    const steps = fc.array(step, { minLength: 1, maxLength: 24, size: 'max' });
    await fc.assert(
      fc.asyncProperty(fc.boolean(), steps, (keep, names) => live(library, keep, names)),
      { numRuns },
    );
  },
  numRuns * 2000,
);
