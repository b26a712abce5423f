import { failures, type Check } from './Check.js';
import { addedTexts, first, last, lengthOf } from './screens.js';
import { emptyScreen, hasOwnWords, isUnharmed, lacksItsContent, messagesIn } from './signs.js';

export const noMessage: Check = {
  id: 'no-message',
  level: 'warning',
  title: 'No message',
  advice:
    'Say that the request failed, where its content would be. If this part is optional and meant to hide, ignore the check in the story.',
  states: failures,
  judge(visit, trial) {
    const screen = last(visit);
    if (messagesIn(visit, trial).length > 0 || isUnharmed(screen, trial)) return;

    const loaded = first(trial.real);
    const lost = addedTexts(loaded, [screen]);
    const empty = emptyScreen(trial);
    const standIns = addedTexts(screen, [loaded, empty ?? loaded]);
    const stillThere = empty ? addedTexts(screen, [empty, { ...screen, texts: standIns }]) : [];
    // Cached or default content has taken the place of what is missing.
    const content = [...stillThere, ...standIns.filter((text) => hasOwnWords(text, trial))];
    const hasStandIn = lengthOf(content) > lengthOf(lost) / 3;
    const showsZero = standIns.some(({ words }) => /^\D{0,3}0([.,]0+)?\D{0,12}$/.test(words));
    return {
      says: 'nothing in the story says so',
      isDoubtful: !showsZero && (hasStandIn || !lacksItsContent(screen, trial)),
    };
  },
};
