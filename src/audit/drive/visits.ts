// What is done in a tab for each state, and what is kept of it.
import type { Plan } from '../../requests/requestStates.js';
import { addedTexts } from '../checks/screens.js';
import type { Screen, SeenEndpoint, Visit } from '../observed.js';
import type { Photograph } from './Camera.js';
import type { Tab } from './Tab.js';

const second = 1000;
const minute = 60 * second;

/** Longer than a debounce, or the delay before a loader. */
export const moment = 1.5 * second;
/** The first is short, to catch a message that soon goes. The last outlasts a usual backoff. */
const waitsForRetry = [moment, 10 * second, minute];
const mostWaits = 16;
/** After this, most caches take their data to be stale. */
const staleAfter = 6 * minute;

async function record(tab: Tab, screens: Screen[]): Promise<Screen> {
  const screen = await tab.screen();
  if (JSON.stringify(screen) !== JSON.stringify(screens.at(-1))) screens.push(screen);
  return screen;
}

function visitOf({ activity, loggedMistake }: Tab, screens: Screen[], picture?: string): Visit {
  return { screens, picture, loggedMistake, attempts: activity.forced, isStorm: activity.isStorm };
}

/** The story once it has loaded, and then as clocks and carousels change it. */
export async function watchLoaded(tab: Tab, photograph: Photograph): Promise<Visit> {
  const screens = [await tab.screen()];
  const picture = await photograph(tab);
  for (const wait of [minute, staleAfter - minute]) {
    await tab.skip(wait);
    await record(tab, screens);
  }
  return visitOf(tab, screens, picture);
}

/** The story a moment after its request, and again when a slow one would have been given up. */
export async function watchWait(tab: Tab, photograph: Photograph): Promise<Visit> {
  await tab.skip(moment);
  // A request that was put off has only now begun to wait.
  await tab.skip(moment);
  const screens = [await tab.screen()];
  const picture = await photograph(tab);
  await tab.skip(minute);
  await record(tab, screens);
  return visitOf(tab, screens, picture);
}

export async function watchEmpty(tab: Tab, photograph: Photograph): Promise<Visit> {
  await tab.skip(moment);
  const screens = [await tab.screen()];
  // A loader may be held for a while, and only one that stays is a fault.
  if (screens[0]!.loaders > 0) {
    await tab.skip(10 * second);
    await record(tab, screens);
  }
  return visitOf(tab, screens, await photograph(tab));
}

/** The story after each failed attempt, until it stops trying. `known` are its other screens. */
export async function watchFailure(
  tab: Tab,
  photograph: Photograph,
  known: Screen[],
): Promise<Visit> {
  const screens: Screen[] = [];
  let picture: string | undefined;
  let pictured: Screen[] = [];
  let quietWaits = 0;

  for (let waits = 0; ; waits++) {
    const { forced, isStorm } = tab.activity;
    if (forced > 0) {
      const screen = await record(tab, screens);
      // A toast is gone by the end, so the picture is of the last screen that said something new.
      if (addedTexts(screen, [...known, ...pictured]).length > 0) {
        picture = await photograph(tab);
        pictured = [screen];
      }
      if (screen.crash) break;
    }
    if (isStorm || quietWaits === waitsForRetry.length || waits === mostWaits) break;

    // What keeps on trying is given long waits, to get to its last attempt.
    await tab.skip(
      waits > mostWaits / 2 ? minute : waitsForRetry[Math.max(quietWaits, Math.min(waits, 1))]!,
    );
    quietWaits = tab.activity.forced === forced ? quietWaits + 1 : 0;
  }

  if (screens.length === 0) await record(tab, screens);
  return {
    ...visitOf(tab, screens, picture ?? (await photograph(tab))),
    isRetrying: quietWaits === 0,
  };
}

/** Prompts a story that has loaded to ask again. Gives the slugs of the endpoints that it asks. */
export async function promptRefetch(tab: Tab, plan: Plan, awaitsPoll: boolean): Promise<string[]> {
  await tab.skip(staleAfter);
  await tab.ask('setPlan', plan);
  const before = await tab.ask('endpoints');
  for (const occasion of ['focus', 'reconnect'] as const) {
    if (tab.activity.forced > 0) break;
    await tab.ask('askAgain', occasion);
    await tab.rest();
  }
  if (awaitsPoll && tab.activity.forced === 0) await tab.skip(staleAfter);
  return askedSince(before, await tab.ask('endpoints'));
}

/** The slugs of the endpoints that have had a request between two readings. */
export function askedSince(before: SeenEndpoint[], after: SeenEndpoint[]): string[] {
  const counts = new Map(before.map(({ slug, requests }) => [slug, requests]));
  return after
    .filter(({ slug, requests }) => requests !== counts.get(slug))
    .map(({ slug }) => slug);
}
