import { failures, type Check } from './Check.js';
import { first, isBlank, last } from './screens.js';
import { messagesIn, showsLoader, waitingScreen } from './signs.js';

/** A banner or a badge has no more runs of text than this. */
const widgetSize = 2;

export const blank: Check = {
  id: 'blank',
  level: 'warning',
  title: 'It shows nothing',
  advice:
    'Show a loader, a message or an empty state in place of `return null`. If this part is optional and meant to hide, ignore the check in the story.',
  states: ['requestPending', ...failures, 'requestEmpty'],
  judge(visit, trial, state) {
    const loaded = first(trial.real);
    const screen = state === 'requestPending' ? first(visit) : last(visit);
    if (!isBlank(screen) || isBlank(loaded)) return;

    const waiting = waitingScreen(trial);
    const isSmall =
      loaded.texts.filter(({ kind, isAside }) => kind !== 'control' && !isAside).length <=
      widgetSize;
    // What shows a loader has promised something.
    const isWidget = isSmall && !(waiting && showsLoader(waiting, trial));
    const hasTold = state !== 'requestPending' && messagesIn(visit, trial).length > 0;
    return { says: 'the story shows nothing at all', isDoubtful: isWidget || hasTold };
  },
};
