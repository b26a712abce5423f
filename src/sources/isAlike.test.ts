import { expect, test } from 'vitest';
import { isAlike } from './isAlike.js';

test.each([
  [{ id: 1n }, { id: 1n }, true],
  [{ id: 1n }, { id: 2n }, false],
  [{ a: 1, b: [2] }, { b: [2], a: 1 }, true],
  [{ a: undefined }, {}, true],
  [[], {}, false],
  [{ from: new Date(1) }, { from: new Date(1) }, true],
  [{ from: new Date(1) }, { from: new Date(2) }, false],
  [new Map([[1, 1]]), new Map(), false],
  [[[[[1]]]], [[[[1]]]], false],
])('%o and %o, three levels deep: %s', (a, b, expected) => {
  expect(isAlike(a, b, 3)).toBe(expected);
});
