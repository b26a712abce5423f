// Hooks that keep their old data go through random histories under `resetKeys`.
// `RUNS=3000 npm run test:unit -- randomKeys` is the long run.
import { act, cleanup, render } from '@testing-library/react';
import { AsyncView } from 'async-state-views';
import fc from 'fast-check';
import { useEffect } from 'react';
import { expect, test, vi } from 'vitest';
import { holdLoads, hooksThatKeepOldData } from '../support/keepsOldData';
import { shown } from '../support/screen';

const numRuns = Number(process.env.RUNS ?? 60);
const step = fc.constantFrom(...'answer answer answerEmpty fail fail refresh a b c'.split(' '));

async function live(useRecord, steps, hasResetKeys) {
  const { open, load } = holdLoads();
  const latest = {};
  /** What each render drew, also those that no test could see on the page. */
  const drawn = [];

  function Page({ id }) {
    const query = useRecord(load, id);
    useEffect(() => void (latest.query = query));
    const draw = (what, of) => {
      drawn.push({ what, of, under: id });
      return <output>{what}</output>;
    };
    return (
      <AsyncView
        query={query}
        resetKeys={hasResetKeys ? [id] : undefined}
        error={({ error }) => draw('error', (error.message ?? error)[0])}
      >
        {([of], { error }) => {
          if (error) draw('notice', (error.message ?? error)[0]);
          return draw('record', of);
        }}
      </AsyncView>
    );
  }

  let id = 'a';
  let outcome;
  const { rerender } = render(<Page id={id} />);

  /** Requests end in the order they began, those for an old id too. */
  function end(next, settle) {
    if (open.length > 0) outcome = next;
    open.splice(0).forEach(settle);
  }
  const actions = {
    answer: () => end('record', (request) => request.resolve([request.id])),
    answerEmpty: () => end('empty', (request) => request.resolve([])),
    fail: () => end('error', (request) => request.reject(new Error(`${request.id} has failed.`))),
    refresh: () => (latest.query.refetch ?? latest.query.refresh)(),
  };

  try {
    for (const name of steps) {
      if (name in actions) await act(async () => void actions[name]());
      else rerender(<Page id={(id = name)} />);
      await act(() => vi.advanceTimersByTimeAsync(500));

      expect(drawn.filter(({ of, under }) => of !== under)).toEqual([]);
      if (open.length > 0) expect(shown()).not.toBe('nothing');
      else if (outcome === 'error') expect(shown()).toMatch(/error|notice/);
      else expect(shown()).toBe(outcome);
    }
  } finally {
    cleanup();
    vi.clearAllTimers();
  }
}

test.each(Object.keys(hooksThatKeepOldData))(
  "%s never shows another id's record or error, and never waits for nothing",
  async (name) => {
    vi.useFakeTimers();
    const steps = fc.array(step, { minLength: 1, maxLength: 20, size: 'max' });
    await fc.assert(
      fc.asyncProperty(steps, (names) => live(hooksThatKeepOldData[name], names, true)),
      { numRuns },
    );
  },
  numRuns * 2000,
);

test.each(Object.keys(hooksThatKeepOldData))('without `resetKeys`, %s does', async (name) => {
  vi.useFakeTimers();
  await expect(live(hooksThatKeepOldData[name], ['answer', 'b'], false)).rejects.toThrow(
    'to deeply equal []',
  );
});
