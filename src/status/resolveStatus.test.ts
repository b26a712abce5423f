import { expect, test } from 'vitest';
import { mergeStates } from './mergeStates.js';
import { resolveStatus } from './resolveStatus.js';

const idle = { hasData: false, isFetching: false };
const sources = {
  idle,
  loading: { ...idle, isFetching: true },
  paused: { ...idle, isPaused: true },
  failed: { ...idle, error: 'no' },
  rows: { ...idle, hasData: true, data: ['ant'] },
  stale: { ...idle, hasData: true, data: ['ant'], error: 'no' },
  none: { ...idle, hasData: true, data: [] },
  placeholder: { hasData: true, data: [], isPlaceholder: true, isFetching: true },
  idlePlaceholder: { ...idle, hasData: true, data: [], isPlaceholder: true },
};

const statusOf = (names, rules = {}) =>
  resolveStatus(
    names.split(' ').map((name) => sources[name]),
    undefined,
    rules,
  ).status;

test.each([
  ['failed loading paused idle rows', 'error'],
  ['loading paused idle rows', 'loading'],
  ['stale loading', 'loading'],
  ['paused idle rows', 'offline'],
  ['idle rows', 'idle'],
  ['idle', 'idle'],
  ['idle none', 'empty'],
  ['idle none rows', 'idle'],
  ['none none', 'empty'],
  ['none rows', 'success'],
  ['stale', 'success'],
  ['placeholder', 'loading'],
  ['placeholder none', 'loading'],
  ['placeholder rows', 'success'],
  ['idlePlaceholder', 'idle'],
])('%s is %s', (names, status) => {
  expect(statusOf(names)).toBe(status);
});

test.each([
  ['none rows', { emptyWhen: 'any' }, 'empty'],
  ['placeholder rows', { emptyWhen: 'any' }, 'loading'],
  ['rows', { isLoading: true }, 'loading'],
  ['rows', { isLoading: () => true }, 'loading'],
  ['loading', { isLoading: false }, 'idle'],
  ['loading', { isLoading: () => false }, 'idle'],
  ['rows', { hasError: true }, 'error'],
  ['failed', { hasError: false }, 'idle'],
  ['failed loading', { hasError: () => false }, 'loading'],
  ['rows', { hasData: false }, 'empty'],
  ['none', { hasData: true }, 'success'],
  ['loading', { hasData: true }, 'loading'],
  ['placeholder', { hasData: true }, 'success'],
])('%s with %o is %s', (names, rules, status) => {
  expect(statusOf(names, rules)).toBe(status);
});

test('a custom merge picks the status, but cannot claim success without data', () => {
  const claim = (status) => ({
    mergeQueryStates: (states) => ({ ...mergeStates(states), status }),
  });
  expect(statusOf('stale', claim('error'))).toBe('error');
  expect(statusOf('loading rows', claim('success'))).toBe('loading');
});

test('an error that blocks comes before one beside data', () => {
  const blocking = { ...idle, error: 'blocking' };
  expect(mergeStates([sources.stale, blocking])).toMatchObject({
    error: 'blocking',
    errors: ['blocking', 'no'],
  });
});
