import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { readStories } from '../playwright/readStories.js';
import type { Story } from './job.js';
import type { Options } from './options.js';
import { UsageError } from './UsageError.js';

/** The stories that the options pick, from a folder that is a whole built Storybook. */
export function findStories({ folder, tags, story = '' }: Options): Story[] {
  const build = 'Run `npx storybook build`, and name the folder that it writes.';
  if (!existsSync(folder)) throw new UsageError(`there is no folder ${resolve(folder)}. ${build}`);
  const missing = ['index.json', 'iframe.html'].find((file) => !existsSync(join(folder, file)));
  if (missing) {
    throw new UsageError(
      `${resolve(folder)} is not a built Storybook: it has no ${missing}. ${build}`,
    );
  }

  let entries: (Partial<Story> & { id: string })[];
  try {
    entries = readStories(folder, tags);
  } catch (error) {
    const [, ours] = /^async-state-views: (.*)/s.exec((error as Error).message) ?? [];
    throw new UsageError(ours ?? `${resolve(folder, 'index.json')} cannot be read. ${build}`);
  }

  const picked = entries.filter(({ id }) => id.includes(story));
  if (picked.length === 0) throw new UsageError(`no story has "${story}" in its id.`);
  return picked.map(({ id, title = '', name = id }) => ({ id, title, name }));
}
