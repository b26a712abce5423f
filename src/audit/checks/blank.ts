import type { Trial } from '../observed.js';
import { failures, type Check } from './Check.js';
import { first, isBlank, isContent, last } from './screens.js';
import { emptyScreen, messagesIn, showsLoader, waitingScreen } from './signs.js';

/** A banner or a badge has no more texts or pictures than this. */
const widgetSize = 2;

export const blank: Check = {
  id: 'blank',
  level: 'warning',
  title: 'Blank',
  advice:
    'Show a loader, a message or an empty state in place of `return null`. If this part is optional and meant to hide, ignore the check in the story.',
  states: ['requestPending', ...failures, 'requestEmpty'],
  judge(visit, trial, state) {
    const loaded = first(trial.real);
    const screen = state === 'requestPending' ? first(visit) : last(visit);
    if (!isBlank(screen) || isBlank(loaded)) return;

    const hasTold = state !== 'requestPending' && messagesIn(visit, trial).length > 0;
    return { says: 'the story shows nothing at all', isDoubtful: hasTold || seemsOptional(trial) };
  },
};

function seemsOptional(trial: Trial): boolean {
  const { texts, graphics } = first(trial.real);
  const [waiting, empty] = [waitingScreen(trial), emptyScreen(trial)];
  // What shows a loader has promised something.
  if (waiting && showsLoader(waiting, trial)) return false;
  // No rows would leave its heading, had it not been written to hide.
  const hidesWhenEmpty = !!empty && isBlank(empty) && texts.some(({ kind }) => kind === 'heading');
  return hidesWhenEmpty || Math.max(texts.filter(isContent).length, graphics) <= widgetSize;
}
