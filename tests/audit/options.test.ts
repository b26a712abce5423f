import { expect, test } from 'vitest';
import { readOptions } from '../../src/audit/options';
import { excerpt } from '../../src/audit/redact';

const read = (line) => readOptions(line.split(' ').filter(Boolean));

test('lists take commas and repeats, and numbers become numbers', () => {
  expect(
    read('audit site --tags a,!b --tags c --workers 2 --shard 2/3 --url http://localhost:9/team'),
  ).toMatchObject({
    folder: 'site',
    tags: ['a', '!b', 'c'],
    workers: 2,
    shard: { current: 2, total: 3 },
    url: 'http://localhost:9/team/',
    failOn: 'error',
  });
  expect(read('audit site --workers 50%').workers).toBe('50%');
});

test.each([
  ['', 'name a command'],
  ['audt site', 'no command "audt"'],
  ['audit', 'name the folder'],
  ['audit a b', '"b" is one too many'],
  ['audit a --jsno x', "Unknown option '--jsno'"],
  ['audit a --json', 'argument missing'],
  ['audit a --fail-on hint', 'error or warning'],
  ['audit a --workers 0', '--workers takes'],
  ['audit a --shard 4/3', '--shard takes'],
  ['audit a --shard 0/3', '--shard takes'],
  ['audit a --timeout 30s', '--timeout takes'],
  ['audit a --url javascript:alert(1)', '--url takes'],
  ['audit a --url http://ada:secret@localhost', '--url takes'],
  ['audit a --reads api/search', 'start with /'],
])('"%s" is refused', (line, message) => {
  expect(() => read(line)).toThrow(message);
});

test.each([
  ['GET /api/me?sig=abc&page=2 failed', 'GET /api/me?sig=…&page=… failed'],
  ['at https://ada:pw@shop.test/#access_token=abc', 'at https://…@shop.test/#access_token=…'],
  ['{"Authorization":"Bearer abc.def.ghi"}', '{"Authorization":"… …"}'],
  ['bad apiKey: s3cret', 'bad apiKey: …'],
  ['eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiIxIn0 expired', '… expired'],
  ['one\n\u001b[2Jtwo', 'one [2Jtwo'],
  [
    "Cannot read properties of undefined (reading 'map')",
    "Cannot read properties of undefined (reading 'map')",
  ],
  ['long '.repeat(100), `${'long '.repeat(32)}…`],
])('a story’s words %j are kept as %j', (text, kept) => {
  expect(excerpt(text)).toBe(kept);
});
