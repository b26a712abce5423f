// The same random history goes through `AsyncView` and through hand-written branches, and the app
// must see no difference. `RUNS=2000 npm run test:unit -- plainIf` is the long run.
//
// The differences that we intend:
// - Focus that goes with something a view removed is given to what took its place.
// - A panel stays through its retry, and its button sends nothing while a request runs.
// - Data is kept through a failure even by a hook that drops it. These two libraries keep it anyway.
import { AsyncViewProvider } from 'async-state-views';
import fc from 'fast-check';
import { beforeEach, expect, test, vi } from 'vitest';
import { ByHand, libraries, Ours } from './app';
import { histories, live } from './history';

const numRuns = Number(process.env.RUNS ?? 60);

beforeEach(() => void vi.useFakeTimers());

async function compare(steps, setup) {
  const byHand = await live(steps, { ...setup, Branches: ByHand });
  const ours = await live(steps, { ...setup, Branches: Ours });

  /** The views that the hand-written app lost the focus from, until the person moves on. */
  let lostFrom = [];
  byHand.forEach((expected, index) => {
    const { events, requests, focus } = ours[index];
    const when = `after step ${index}, ${steps[index].join(' ')}`;
    expect(events, `commits, mounts and effects ${when}`).toEqual(expected.events);
    expect(requests, `requests ${when}`).toEqual(expected.requests);

    const hasMovedOn = steps[index][0] === 'pressElsewhere' || expected.focus.on !== 'nothing';
    lostFrom = expected.focusWasRemovedFrom ?? (hasMovedOn ? [] : lostFrom);
    const isGivenBack = focus.views.some((name) => lostFrom.includes(name));
    if (!isGivenBack) expect(focus, `the focus ${when}`).toEqual(expected.focus);
  });
}

const sameAsByHand = (setup) =>
  fc.asyncProperty(histories, fc.boolean(), (steps, isStrict) =>
    compare(steps, { ...setup, isStrict }),
  );

test.each(Object.keys(libraries))(
  'with %s, an app cannot tell AsyncView from a plain if',
  (libraryName) => fc.assert(sameAsByHand({ libraryName }), { numRuns }),
  numRuns * 3000,
);

test('it can tell a loader that is held, so this comparison is able to fail', async () => {
  const wrapper = ({ children }) => (
    <AsyncViewProvider minDuration={300}>{children}</AsyncViewProvider>
  );
  const held = sameAsByHand({ libraryName: 'TanStack Query', wrapper });
  const { errorInstance } = await fc.check(held, { numRuns: 200, endOnFailure: true });
  expect(errorInstance.message).toContain('commits, mounts and effects');
}, 120_000);
