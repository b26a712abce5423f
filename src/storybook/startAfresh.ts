// Caches outlive a story's remount, and would hide a new request state. A new page has none.
import { emit } from './channel.js';

type Values = Record<string, unknown>;

export interface StorySettings {
  id?: string;
  /** The toolbar's, without those that the story sets itself. */
  userGlobals?: Values;
  initialGlobals?: Values;
  unmappedArgs?: Values;
  initialArgs?: Values;
}

const storageKey = 'async-state-views/settings';

/** Loads the preview again. What was set in the toolbar and the controls is kept for it. */
export function startAfresh(story: StorySettings): void {
  const { asyncState = 'real', asyncRequest, ...globals } = story.userGlobals ?? {};
  try {
    const settings = {
      storyId: story.id,
      globals: changed(globals, story.initialGlobals),
      updatedArgs: changed(story.unmappedArgs, story.initialArgs),
    };
    sessionStorage.setItem(storageKey, JSON.stringify(settings));
  } catch {
    // Storage may be refused, or an arg may be circular. The state can be shown all the same.
  }

  // These two must be known before the first request. The rest of the address may be out of date.
  const url = new URL(location.href);
  url.searchParams.delete('args');
  const request = asyncRequest ? `;asyncRequest:${asyncRequest}` : '';
  url.searchParams.set('globals', `asyncState:${asyncState}${request}`);
  history.replaceState(history.state, '', url);
  location.reload();
}

/** Gives the new page what `startAfresh` kept. */
export function restoreSettings(): void {
  try {
    const kept = sessionStorage.getItem(storageKey);
    if (!kept) return;
    sessionStorage.removeItem(storageKey);
    const { storyId, globals, updatedArgs } = JSON.parse(kept) as Record<string, Values>;
    if (Object.keys(globals!).length > 0) emit('updateGlobals', { globals });
    if (Object.keys(updatedArgs!).length > 0) emit('updateStoryArgs', { storyId, updatedArgs });
  } catch {
    // As above.
  }
}

function changed(values: Values = {}, initial: Values = {}): Values {
  return Object.fromEntries(
    Object.entries(values).filter(([name, value]) => value !== initial[name]),
  );
}
