import { expect, test } from 'vitest';
import { isSameJson } from './isSameJson.js';

const cycle = {};
cycle.self = cycle;

test.each([
  [{ id: 1n }, { id: 1n }, true],
  [{ id: 1n }, { id: 2n }, false],
  [{ a: undefined }, {}, true],
  [{ from: new Date(1) }, { from: new Date(1) }, true],
  [{ from: new Date(1) }, { from: new Date(2) }, false],
  [cycle, cycle, true],
  [cycle, {}, false],
])('%o and %o: %s', (a, b, expected) => {
  expect(isSameJson(a, b)).toBe(expected);
});
