// @vitest-environment node
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { temporaryFolder } from '../../tests/apps/install';
import { readStories } from './readStories.js';
import { serveFolder } from './serveFolder.js';
import { shotName, storyPath } from './shots.js';
import { findSkip } from './skips.js';

function storybookOf(...entries) {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'index.json'), JSON.stringify({ entries: { ...entries } }));
  return folder;
}

test('baseline names are a stored format', () => {
  expect(shotName('real', {})).toBe('real');
  expect(shotName('failedRefresh', { theme: 'dark', locale: 'de' })).toBe(
    'failedRefresh--locale-de--theme-dark',
  );
});

test('a missing or empty Storybook, and tags that match nothing, are errors', () => {
  expect(() => readStories(temporaryFolder(), [])).toThrow('storybook build');
  expect(() => readStories(storybookOf({ type: 'docs' }), [])).toThrow('has no stories');
  expect(() => readStories(storybookOf({ type: 'story' }), ['typo'])).toThrow('tags typo');
});

test('tags pick stories and leave them out', () => {
  const story = (id, ...tags) => ({ id, type: 'story', tags });
  const folder = storybookOf(story('a', 'visual'), story('b', 'visual', 'flaky'), story('c'));
  const ids = (...tags) =>
    readStories(folder, tags)
      .map(({ id }) => id)
      .join();
  expect([ids(), ids('visual'), ids('!flaky'), ids('visual', '!flaky')]).toEqual([
    'a,b,c',
    'a,b',
    'a,c',
    'a',
  ]);
});

test('stories tagged !test, and those of Story.test(), are left out', () => {
  const story = (id, ...tags) => ({ id, type: 'story', tags });
  const folder = storybookOf(
    story('plain', 'dev', 'test'),
    story('not-test', 'dev'),
    story('neither'),
    story('plain:a-test', 'dev', 'test', 'test-fn'),
  );
  expect(readStories(folder, []).map(({ id }) => id)).toEqual(['plain']);
});

test.each([
  // The page that was seen, its report, the screenshot in question, and why it is skipped.
  ['real', {}, 'error', 'no async view'],
  ['loading', {}, 'error', 'no async view'],
  ['loading', {}, 'real', undefined],
  ['real', { hasView: true }, 'refreshing', undefined],
  ['error', { hasView: true }, 'error', '`only`'],
  ['error', { hasView: true, canBeForced: true }, 'refreshing', undefined],
  ['refreshing', { hasView: true, canBeForced: true }, 'failedRefresh', 'no data'],
  ['real', { hasView: true, ownGlobals: { asyncState: 'error' } }, 'real', 'own asyncState'],
  ['real', { hasView: true, ownGlobals: { asyncState: 'error' } }, 'error', undefined],
  ['real', { hasView: true, ownGlobals: { theme: 'dark' } }, 'error', 'own theme'],
  ['real', { hasView: true, ownGlobals: { theme: 'light', locale: 'de' } }, 'real', undefined],
])('%s with %j tells of %s: %s', (seen, report, state, reason) => {
  const shot = (state) => ({ id: 'a', state, globals: { theme: 'light' } });
  expect(findSkip(shot(state), shot(seen), report)?.reason).toEqual(
    reason && expect.stringContaining(reason),
  );
});

test('a global that Storybook would drop is refused', () => {
  expect(() => storyPath('a', 'real', { theme: 'a;b' })).toThrow('theme');
});

test('the server keeps to its folder', async () => {
  const parent = storybookOf();
  mkdirSync(join(parent, 'site'));
  writeFileSync(join(parent, 'site/a b.js'), '');
  const { url, close } = await serveFolder(join(parent, 'site'));
  onTestFinished(close);
  const statusOf = async (path) => (await fetch(url + path)).status;
  expect(await Promise.all(['/a%20b.js?v=1', '/..%2Findex.json', '/%'].map(statusOf))).toEqual([
    200, 404, 404,
  ]);
});
