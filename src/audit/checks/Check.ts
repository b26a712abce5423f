import type { RequestState } from '../../requests/requestStates.js';
import type { Trial, Visit } from '../observed.js';

export const levels = ['error', 'warning', 'hint'] as const;
export type Level = (typeof levels)[number];

export interface Verdict {
  /** What happens, to follow "When … fails,". It starts in lower case, and has no full stop. */
  says: string;
  /** The story's own words that show it. */
  quote?: string;
  /** It may well be meant, so it is only a hint. */
  isDoubtful?: boolean;
  /** Something is wrong, but it may not be this, so it is a warning and fails no run by default. */
  isGuess?: boolean;
}

/** A pure function of what was seen. */
export interface Check {
  id: string;
  level: Level;
  /** A few words, for a heading. */
  title: string;
  /** How to mend it. */
  advice: string;
  states: readonly RequestState[];
  judge(visit: Visit, trial: Trial, state: RequestState): Verdict | undefined;
}

/** The states in which the first load fails. */
export const failures = ['requestFails', 'requestDrops'] as const;
