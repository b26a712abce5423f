import { requestStates, type RequestState } from '../../requests/requestStates.js';
import type { Trial } from '../observed.js';
import { blank } from './blank.js';
import type { Check, Level, Verdict } from './Check.js';
import { crash } from './crash.js';
import { crashOnEmpty } from './crashOnEmpty.js';
import { endlessLoader } from './endlessLoader.js';
import { falseEmpty } from './falseEmpty.js';
import { junkText } from './junkText.js';
import { lostData } from './lostData.js';
import { noMessage } from './noMessage.js';
import { noRetry } from './noRetry.js';
import { requestStorm } from './requestStorm.js';
import { silent } from './silent.js';

/**
 * From the gravest. Only the first row that finds something in a state is reported, since a story
 * that has crashed is also blank, and says nothing of why.
 */
const ranks: Check[][] = [
  [crash, crashOnEmpty],
  [requestStorm],
  [junkText, endlessLoader, lostData],
  [falseEmpty],
  [blank],
  [noMessage],
  [silent, noRetry],
];

export const checks = ranks.flat();

export interface Judgement extends Omit<Verdict, 'isDoubtful' | 'isGuess'> {
  state: RequestState;
  check: string;
  level: Level;
}

export function judge(trial: Trial): Judgement[] {
  return requestStates.flatMap((state) => {
    const visit = trial[state];
    if (!visit) return [];
    for (const rank of ranks) {
      const found = rank.flatMap((check): Judgement[] => {
        const verdict = check.states.includes(state) && check.judge(visit, trial, state);
        if (!verdict) return [];
        const { isDoubtful, isGuess, ...rest } = verdict;
        const level = isDoubtful ? 'hint' : isGuess ? 'warning' : check.level;
        return [{ ...rest, state, check: check.id, level }];
      });
      if (found.length > 0) return found;
    }
    return [];
  });
}
