import { cleanup, render } from '@testing-library/react';
import { AsyncView, renderAsyncStatus, useAsyncState, withAsyncView } from 'async-state-views';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { shown } from '../support/screen';

/** Source states go in through an adapter, so that every combination can be reached. */
const adapters = [{ matches: (value) => 'hasData' in value, read: (source) => source }];
const sometimes = fc.nat(3).map((roll) => roll === 0);

const source = fc
  .record({
    data: fc.constantFrom(['ant'], ['ant'], 0, [], null, undefined),
    hasData: sometimes.map((isMissing) => !isMissing),
    error: sometimes.map((hasFailed) => (hasFailed ? new Error('no') : undefined)),
    isFetching: sometimes,
    isPaused: sometimes,
    isPlaceholder: sometimes,
  })
  .map((state) => ({ ...state, data: state.hasData ? state.data : undefined }));

const sources = fc.array(source, { minLength: 1, maxLength: 4 });
const override = fc.option(fc.boolean(), { nil: undefined, freq: 2 });
const rules = fc.record(
  {
    emptyWhen: fc.constantFrom('all', 'any'),
    isLoading: override,
    hasError: override,
    hasData: override,
  },
  { requiredKeys: [] },
);

const slots = Object.fromEntries(
  ['loading', 'error', 'empty', 'idle', 'offline'].map((name) => [
    name,
    <output key={name}>{name}</output>,
  ]),
);
const view = { ...slots, adapters, notice: null };
const Success = () => <output>success</output>;

function statusOn(element) {
  render(element);
  const status = shown();
  cleanup();
  return status;
}

function stateOf(options) {
  const report = vi.fn();
  function Probe() {
    report(useAsyncState({ adapters, ...options }));
  }
  statusOn(<Probe />);
  return report.mock.lastCall[0];
}

test('the order of the sources never changes the status', () => {
  const withShuffle = sources.chain((list) =>
    fc.tuple(fc.constant(list), fc.shuffledSubarray(list, { minLength: list.length })),
  );
  fc.assert(
    fc.property(withShuffle, rules, ([queries, shuffled], options) => {
      expect(stateOf({ ...options, queries: shuffled }).status).toBe(
        stateOf({ ...options, queries }).status,
      );
    }),
  );
});

test('children never get missing data', () => {
  let calls = 0;
  fc.assert(
    fc.property(sources, rules, (queries, options) => {
      const [several, one] = [vi.fn(), vi.fn()];
      statusOn(
        <AsyncView {...view} {...options} queries={queries}>
          {several}
        </AsyncView>,
      );
      statusOn(
        <AsyncView {...view} {...options} query={queries[0]}>
          {one}
        </AsyncView>,
      );

      for (const [data] of several.mock.calls) {
        expect(queries.every(({ hasData }) => hasData)).toBe(true);
        expect(data).toEqual(queries.map((query) => query.data ?? null));
        calls++;
      }
      for (const [data] of one.mock.calls) expect(data ?? 'missing').toBe(queries[0].data);
    }),
  );
  expect(calls).toBeGreaterThan(40);
});

test('no error is dropped', () => {
  fc.assert(
    fc.property(sources, source, source, (queries, extra, save) => {
      const { errors } = stateOf({
        queries,
        optional: { extra },
        mutations: { save: { ...save, isFetching: false } },
      });
      const thrown = [...queries, extra, save].map(({ error }) => error).filter(Boolean);
      expect(errors).toHaveLength(thrown.length);
      for (const error of thrown) expect(errors).toContain(error);
    }),
  );
});

test('component, HOC, hook and helper agree', () => {
  const Wrapped = withAsyncView(Success);
  const seen = new Set();
  fc.assert(
    fc.property(sources, fc.boolean(), rules, (queries, isSingle, options) => {
      const input = isSingle ? { query: queries[0] } : { queries };
      const { status } = stateOf({ ...input, ...options });
      seen.add(status);

      expect([
        statusOn(
          <AsyncView {...view} {...options} {...input}>
            <Success />
          </AsyncView>,
        ),
        statusOn(<Wrapped view={{ ...view, ...options }} {...input} />),
        statusOn(renderAsyncStatus(input.query ?? queries, { ...view, ...options }) ?? <Success />),
      ]).toEqual([status, status, status]);
    }),
    { numRuns: 400 },
  );
  expect(seen.size).toBe(6);
});

test('choosing the state reads no row, so a million cost what ten do', () => {
  const reads = [];
  const rows = new Proxy(Array(1_000_000), {
    get: (target, key) => (reads.push(key), target[key]),
  });
  expect(stateOf({ query: { data: rows, isLoading: true } }).status).toBe('success');
  expect(new Set(reads)).toEqual(new Set(['length']));
});
