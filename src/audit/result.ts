import { requestStates, type RequestState } from '../requests/requestStates.js';
import { judge, type Judgement } from './checks/judge.js';
import type { Observation } from './drive/observeStory.js';
import type { Story } from './job.js';
import type { Trial } from './observed.js';
import { excerpt } from './redact.js';

export interface EndpointResult {
  slug: string;
  label: string;
  /** For each state, its picture, or why it was not tried. */
  states: Record<RequestState, { picture?: string; skipped?: string }>;
  findings: Judgement[];
}

/** What is kept of a story. It has no screens, so a large Storybook needs little memory. */
export interface StoryResult extends Story {
  status: 'audited' | 'no-request' | 'left-alone' | 'unfinished';
  /** Why it is unfinished, or that it polls. */
  note?: string;
  picture?: string;
  endpoints: EndpointResult[];
  leftAlone: { label: string; reason: string }[];
  loads: number;
  milliseconds: number;
}

export function resultOf(story: Story, seen: Observation, milliseconds = 0): StoryResult {
  const { trials, problem, ignore, polls, loads } = seen;
  const pollNote = polls ? 'It keeps asking as time passes.' : undefined;
  const ownReason = seen.isOptedOut ? 'Its parameters turn the audit off.' : undefined;
  return {
    ...story,
    status: statusOf(seen),
    note: problem ? excerpt(problem) : (pollNote ?? ownReason),
    picture: trials[0]?.real.picture,
    endpoints: trials.map((trial) => ({
      slug: trial.endpoint.slug,
      label: trial.endpoint.label,
      states: Object.fromEntries(
        requestStates.map((state) => [
          state,
          trial[state]
            ? { picture: trial[state].picture }
            : { skipped: whySkipped(trial, state, seen) },
        ]),
      ) as EndpointResult['states'],
      findings: judge(trial)
        .filter(({ check }) => !ignore.includes(check))
        .map((finding) => ({ ...finding, quote: finding.quote && excerpt(finding.quote) })),
    })),
    leftAlone: seen.leftAlone.map(({ endpoint, reason }) => ({ label: endpoint.label, reason })),
    loads,
    milliseconds,
  };
}

function statusOf({ problem, trials, leftAlone, isOptedOut }: Observation): StoryResult['status'] {
  if (problem) return 'unfinished';
  if (trials.length > 0) return 'audited';
  return leftAlone.length > 0 || isOptedOut ? 'left-alone' : 'no-request';
}

function whySkipped({ endpoint }: Trial, state: RequestState, { problem }: Observation): string {
  if (state === 'requestEmpty' && endpoint.answer === 'record') return 'Not a list';
  if (state === 'requestEmpty' && endpoint.answer === 'no-rows') return 'Has no rows already';
  if (problem) return 'Not reached';
  return state === 'refetchFails' ? 'Does not ask again' : 'Not asked for';
}
