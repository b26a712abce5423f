import type { Check } from './Check.js';
import { addedTexts, first, last, lengthOf } from './screens.js';
import { waitingScreen } from './signs.js';

/** A status is a state and perhaps a detail, such as a time. */
const linesOfStatus = 2;

export const lostData: Check = {
  id: 'lost-data',
  level: 'warning',
  title: 'Lost data',
  advice:
    'Check for data before you check for the error. Keep what was loaded on screen, with a notice that it could not be refreshed.',
  states: ['refetchFails'],
  judge(visit, trial) {
    const waiting = waitingScreen(trial);
    const loaded = last(trial.real);
    // What came with this endpoint's answer, and stays as time passes.
    const passing = new Set(addedTexts(loaded, [first(trial.real)]));
    const content = addedTexts(loaded, waiting ? [waiting] : []).filter(
      (text) => !passing.has(text),
    );
    const lost = addedTexts({ ...loaded, texts: content }, [last(visit)]);
    if (lengthOf(lost) <= lengthOf(content) / 2) return;
    // A status is right to change when its poll fails.
    if (trial.isPolled && trial.endpoint.answer === 'record' && lost.length <= linesOfStatus)
      return;
    return {
      says: 'the story drops the content that it had',
      isDoubtful: lost.every(({ isAside }) => isAside),
    };
  },
};
