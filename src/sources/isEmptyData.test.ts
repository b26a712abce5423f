import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { isEmptyData } from './isEmptyData.js';

test.each([
  ['null', null],
  ['undefined', undefined],
  ['an empty array', []],
  ['an empty Map', new Map()],
  ['an empty Set', new Set()],
  ['an object without keys', {}],
  ['an object without a prototype', Object.create(null)],
  ['an object from another realm', runInNewContext('({})')],
  ['pages without rows', { pages: [[], []], pageParams: [1, 2] }],
])('%s is empty', (_name, data) => {
  expect(isEmptyData(data)).toBe(true);
});

test.each([
  ['0', 0],
  ['false', false],
  ['an empty string', ''],
  ['a date', new Date(0)],
  ['a class instance', new (class Cart {})()],
  ['an envelope', { items: [] }],
  ['a list of empty lists', [[]]],
  ['a book with no pages', { pages: [] }],
  ['rows on a later page', { pages: [[], ['ant']], pageParams: [1, 2] }],
])('%s is data', (_name, data) => {
  expect(isEmptyData(data)).toBe(false);
});
