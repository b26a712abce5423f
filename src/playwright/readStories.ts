/// <reference types="node" />
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface StoryEntry {
  id: string;
  type: string;
  tags?: string[];
}

/**
 * The stories of a built Storybook, less those tagged `!test` and those made by `Story.test()`.
 * A tag that starts with `!` leaves its stories out.
 */
export function readStories(folder: string, tags: readonly string[]): StoryEntry[] {
  const index = join(folder, 'index.json');
  if (!existsSync(index)) {
    throw new Error(
      `async-state-views: no built Storybook in ${folder}. Run \`storybook build\` first.`,
    );
  }

  const { entries = {} } = JSON.parse(readFileSync(index, 'utf8')) as {
    entries?: Record<string, StoryEntry>;
  };
  const wanted = tags.filter((tag) => !tag.startsWith('!'));
  const all = Object.values(entries);
  // The index shows `!test` as the lack of `test`, which means nothing if it has no built-in tags.
  const hasBuiltInTags = all.some(({ tags }) => tags?.includes('test') || tags?.includes('dev'));
  const stories = all.filter(
    ({ type, tags: own = [] }) =>
      type === 'story' &&
      (own.includes('test') || !hasBuiltInTags) &&
      !own.includes('test-fn') &&
      (wanted.length === 0 || own.some((tag) => wanted.includes(tag))) &&
      !own.some((tag) => tags.includes(`!${tag}`)),
  );

  if (stories.length === 0) {
    const which = tags.length > 0 ? ` for the tags ${tags.join(', ')}` : '';
    throw new Error(
      `async-state-views: the Storybook in ${folder} has no stories${which}. Those tagged !test do not count.`,
    );
  }
  return stories;
}
