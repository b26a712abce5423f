// @vitest-environment node
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { temporaryFolder } from '../../tests/apps/install';
import { readStories } from './readStories.js';
import { serveFolder } from './serveFolder.js';
import { shotName, storyPath } from './shots.js';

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
