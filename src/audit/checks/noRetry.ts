import { failures, type Check } from './Check.js';
import { first } from './screens.js';
import { messagesIn } from './signs.js';
import { retryWords } from './words.js';

export const noRetry: Check = {
  id: 'no-retry',
  level: 'hint',
  title: 'No retry',
  advice: 'Put a button that asks again beside the message.',
  states: failures,
  judge(visit, trial) {
    if (visit.isRetrying || messagesIn(visit, trial).length === 0) return;
    const usual = first(trial.real).controls;
    const hasWay = visit.screens.some(({ controls }) =>
      controls.some((name) => retryWords.test(name) || !usual.includes(name)),
    );
    return hasWay ? undefined : { says: 'the story offers no way to try again' };
  },
};
