import fc from 'fast-check';
import { expect, test } from 'vitest';
import { s } from './s.js';

test('searchParams come before params, and params before the fallback', () => {
  const url = s`/${'a'}/${'b'}/${'c!x!y'}`;
  expect(url({ searchParams: new URLSearchParams('a=1'), params: { a: '2', b: 0 } })).toBe(
    '/1/0/x!y',
  );
});

test('a missing value with no fallback names itself', () => {
  expect(() => s`/users/${'id'}`({ params: {} })).toThrow('"id" has no value');
  expect(() => s`/${'constructor'}`({ params: {} })).toThrow('"constructor" has no value');
});

test('an empty value is missing in the path, and a value in the query', () => {
  const params = { id: '' };
  expect(() => s`/${'id'}/other.example`({ params })).toThrow('"id" has no value');
  expect(s`/users/${'id!me'}?q=${'id!all'}&page=${'page!'}`({ params })).toBe('/users/me?q=&page=');
});

test.each([
  [s`/users/${'a'}`, '..'],
  [s`/users/${'a'}/posts`, '.'],
  [s`/users/${'a'}${'a'}?x`, '.'],
  [s`/users/.${'a'}`, '.'],
  [s`${'a'}/posts`, '..'],
])('a dot segment is refused (%#)', (url, a) => {
  expect(() => url({ params: { a } })).toThrow('"a" would make a "." or ".." path segment');
});

test('dots are fine where they make no segment', () => {
  expect(s`/files/${'a'}txt?up=${'a'}`({ params: { a: '.' } })).toBe('/files/.txt?up=.');
});

test('a value stays inside its own part of the URL, whatever it holds', () => {
  const piece = fc.oneof(
    fc.constantFrom(...'/?#&%=+. \\;:@', '%2e', '%2F', 'مرحبا', '日本語', '\ud83d'),
    fc.string({ unit: 'binary', minLength: 1, maxLength: 3 }),
  );
  const value = fc.array(piece, { minLength: 1, maxLength: 5 }).map((pieces) => pieces.join(''));

  fc.assert(
    fc.property(value, value, value, (id, q, part) => {
      const build = () =>
        s`/users/${'id'}/posts?q=${'q'}&end=1#${'part'}`({ params: { id, q, part } });
      if (id === '.' || id === '..') return void expect(build).toThrow('path segment');

      const url = new URL(build(), 'https://app.example');
      expect(url.origin).toBe('https://app.example');
      expect(url.pathname.split('/').map(decodeURIComponent)).toEqual([
        '',
        'users',
        id.toWellFormed(),
        'posts',
      ]);
      expect([...url.searchParams]).toEqual([
        ['q', q.toWellFormed()],
        ['end', '1'],
      ]);
      expect(decodeURIComponent(url.hash)).toBe(`#${part.toWellFormed()}`);
    }),
    { numRuns: 1000 },
  );
});
