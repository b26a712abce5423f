import type { Browser } from '@playwright/test';
import type { Plan, RequestState } from '../../requests/requestStates.js';
import type { Job } from '../job.js';
import type { SeenEndpoint, Trial, Visit } from '../observed.js';
import { Camera, type Photograph } from './Camera.js';
import { inTab, Unfinished } from './inTab.js';
import type { Tab } from './Tab.js';
import {
  askedSince,
  moment,
  promptRefetch,
  watchEmpty,
  watchFailure,
  watchLoaded,
  watchWait,
} from './visits.js';

/** What was seen of one story. It is filled as the visits end, so a late failure loses none. */
export interface Observation {
  trials: Trial[];
  /** Its endpoints that were not tried. */
  leftAlone: { endpoint: SeenEndpoint; reason: string }[];
  /** The checks and endpoints that its parameters ask to leave out. */
  ignore: string[];
  isOptedOut?: boolean;
  /** It asks again by itself, as time passes. */
  polls?: boolean;
  /** Why it could not be seen through. */
  problem?: string;
  loads: number;
}

const reasonsToLeave: Partial<Record<SeenEndpoint['answer'], string>> = {
  failure: 'It fails in the story as it is.',
  none: 'It never answers in the story as it is.',
  file: 'It is a file.',
};

/** Loads a story as it is, and then once for each state of each endpoint. */
export async function observeStory(
  browser: Browser,
  job: Job,
  index: number,
): Promise<Observation> {
  const seen: Observation = { trials: [], leftAlone: [], ignore: [], loads: 0 };
  const url = `${job.url}/iframe.html?${new URLSearchParams({ id: job.stories[index]!.id, viewMode: 'story' })}`;
  const camera = new Camera(job.work, index);
  let refetched: string[] = [];

  function load<Result>(
    plan: Plan | undefined,
    watch: (tab: Tab) => Promise<Result>,
  ): Promise<Result> {
    seen.loads++;
    const held = seen.leftAlone.filter(({ endpoint }) => endpoint.answer === 'none');
    return inTab(browser, job.timeout, async (tab) => {
      await tab.open(url, {
        plan,
        reads: job.reads,
        held: held.map(({ endpoint }) => endpoint.slug),
      });
      return watch(tab);
    });
  }

  const cameraFor = (state: RequestState, trial: Trial) =>
    camera.for(`${seen.trials.indexOf(trial)}-${state}`);

  async function watchReal(tab: Tab): Promise<void> {
    await tab.skip(moment);
    const { options, failure } = await tab.ask('progress');
    if (options.audit === false) return void (seen.isOptedOut = true);
    seen.ignore = [options.audit?.ignore ?? []].flat();
    const endpoints = await tab.ask('endpoints');
    if (tab.activity.isStorm) throw new Unfinished('It never stops asking, even as it is.');

    const tried = endpoints.filter((endpoint) => {
      const isIgnored = seen.ignore.includes(endpoint.slug) || seen.ignore.includes(endpoint.label);
      const reason = isIgnored ? 'The story ignores it.' : reasonsToLeave[endpoint.answer];
      if (reason) seen.leftAlone.push({ endpoint, reason });
      return !reason;
    });
    if (failure) throw new Unfinished(`It fails as it is: ${failure}`);
    if (tried.length === 0) return;

    const { count } = tab.activity;
    const real = await watchLoaded(tab, camera.for('real'));
    seen.polls = tab.activity.count > count;
    const polled = askedSince(endpoints, await tab.ask('endpoints'));
    seen.trials = tried.map((endpoint) => ({
      endpoint,
      real,
      isPolled: polled.includes(endpoint.slug),
    }));
    // The first endpoint's refetch needs no load of its own, and shows which others have one.
    const first = seen.trials[0]!;
    await attempt(first, 'refetchFails', () =>
      watchRefetch(tab, first, (slugs) => (refetched = slugs)),
    );
  }

  async function watchRefetch(
    tab: Tab,
    trial: Trial,
    onAsked?: (slugs: string[]) => void,
  ): Promise<Visit | undefined> {
    const plan: Plan = { state: 'refetchFails', request: trial.endpoint.slug };
    const slugs = await promptRefetch(tab, plan, !!seen.polls);
    onAsked?.(slugs);
    if (tab.activity.forced === 0) return;
    return watchFailure(tab, cameraFor('refetchFails', trial), trial.real.screens);
  }

  async function attempt(
    trial: Trial,
    state: RequestState,
    visit: () => Promise<Visit | undefined>,
  ): Promise<void> {
    try {
      const result = await visit();
      // A story may not ask for the same in each load.
      if (result?.attempts) trial[state] = result;
    } catch (error) {
      if (!(error instanceof Unfinished && error.isDown)) throw error;
      trial[state] = crashedVisit(error.message);
    }
  }

  async function tryStates(trial: Trial): Promise<void> {
    const { slug, answer } = trial.endpoint;
    const tryState = (
      state: RequestState,
      watch: (tab: Tab, photograph: Photograph) => Promise<Visit>,
    ) =>
      attempt(trial, state, () =>
        load({ state, request: slug }, (tab) => watch(tab, cameraFor(state, trial))),
      );

    await tryState('requestPending', watchWait);
    if (answer === 'rows') await tryState('requestEmpty', watchEmpty);
    const known = [...trial.real.screens, ...(trial.requestPending?.screens.slice(0, 1) ?? [])];
    for (const state of ['requestFails', 'requestDrops'] as const) {
      await tryState(state, (tab, photograph) => watchFailure(tab, photograph, known));
    }
    if (trial !== seen.trials[0] && refetched.includes(slug)) {
      await attempt(trial, 'refetchFails', () =>
        load(undefined, async (tab) => {
          await tab.skip(moment);
          return watchRefetch(tab, trial);
        }),
      );
    }
  }

  try {
    await load(undefined, watchReal);
    for (const trial of seen.trials) await tryStates(trial);
  } catch (error) {
    if (!(error instanceof Unfinished)) throw error;
    seen.problem = error.message;
  }
  return seen;
}

function crashedVisit(crash: string): Visit {
  const screen = { texts: [], spoken: [], controls: [], loaders: 0, bones: 0, graphics: 0, crash };
  return { screens: [screen], attempts: 1 };
}
