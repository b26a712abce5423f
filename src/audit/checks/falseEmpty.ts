import type { Screen, Text, Trial } from '../observed.js';
import { failures, type Check } from './Check.js';
import { addedTexts, first, last, looksAlike } from './screens.js';
import { emptyScreen, messagesIn, showsLoader, tellsOfFailure, waitingScreen } from './signs.js';
import { emptyWords } from './words.js';

export const falseEmpty: Check = {
  id: 'false-empty',
  level: 'warning',
  title: 'False empty',
  advice:
    'Show the empty state only after a request has succeeded. A default such as `data = []` makes a wait and a failure look like no rows.',
  states: ['requestPending', ...failures],
  judge(visit, trial, state) {
    const isWait = state === 'requestPending';
    const screen = isWait ? first(visit) : last(visit);
    const claim = showsLoader(screen, trial) ? undefined : claimOfNoRows(screen, trial);
    if (!claim) return;

    const messages = isWait
      ? []
      : messagesIn(visit, trial).filter(({ words }) => words !== claim.words);
    if (messages.some(({ words }) => screen.texts.some((text) => text.words === words))) return;
    return {
      says: `the story ${messages.length > 0 ? 'says so for a moment, and then ' : ''}looks as it does with no rows`,
      quote: claim.words,
      // A count in a badge often starts at zero.
      isDoubtful: messages.length > 0 || (isWait && !/\p{L}/u.test(claim.words)),
    };
  },
};

/** The words with which a screen says that there is nothing. */
function claimOfNoRows(screen: Screen, trial: Trial): Text | undefined {
  const empty = emptyScreen(trial);
  const added = addedTexts(screen, trial.real.screens);
  if (added.some((text) => tellsOfFailure(text, trial))) return;
  const saysEmpty = ({ words }: Text): boolean => emptyWords.test(words);

  if (trial.endpoint.answer === 'no-rows') {
    // The story is its own empty state. Only its loader shows that the words are this endpoint's.
    const waiting = waitingScreen(trial);
    const own = waiting && looksAlike(screen, empty!) ? addedTexts(screen, [waiting]) : [];
    return own.find(saysEmpty);
  }
  // A record has no empty state to compare with.
  if (!empty) return added.find(saysEmpty);
  if (!looksAlike(screen, empty)) return;
  return added.find(saysEmpty) ?? added.find(({ words }) => /[\p{L}\d]/u.test(words));
}
