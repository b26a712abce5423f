import type { Screen, Trial } from '../observed.js';
import { failures, type Check, type Verdict } from './Check.js';
import { addedTexts, first, isContent, last, looksAlike } from './screens.js';
import {
  emptyScreen,
  hasOwnWords,
  lacksItsContent,
  messagesIn,
  showsLoader,
  spinsWhenEmpty,
  waitingScreen,
} from './signs.js';
import { emptyWords, failureWords } from './words.js';

export const endlessLoader: Check = {
  id: 'endless-loader',
  level: 'error',
  title: 'Endless loader',
  advice:
    'Show the loader only while the request runs: `if (!data?.length) return <Spinner />` is also true after a failure, and with no rows. If you keep a loading flag, clear it in `finally`.',
  states: [...failures, 'requestEmpty'],
  judge(visit, trial, state) {
    if (state === 'requestEmpty') return judgeEmpty(trial);

    const usual = [...trial.real.screens, ...(trial.requestPending?.screens ?? [])];
    const end = last(visit);
    const saysMore =
      addedTexts(end, usual).length > 0 ||
      addedTexts(end, trial.real.screens).some(({ words }) => failureWords.test(words));
    if (saysMore) return;

    // One that polls may show its failure, and then its loader again.
    if (visit.screens.every((screen) => showsLoader(screen, trial))) {
      return {
        says: visit.isRetrying
          ? 'the story still shows only its loader after minutes of retries'
          : 'the story still shows its loader after its last attempt',
      };
    }
    if (messagesIn(visit, trial).length === 0 && showsPlaceholder(end, trial)) {
      return { says: 'the story still looks as it does while it loads', isGuess: true };
    }
  },
};

/** A story may mean to wait for its first row. */
function judgeEmpty(trial: Trial): Verdict | undefined {
  if (spinsWhenEmpty(trial)) return { says: 'the story keeps its loader', isGuess: true };
}

/** A loader that nothing marks as one: a line, a picture or a box that only the wait has. */
function showsPlaceholder(screen: Screen, trial: Trial): boolean {
  const waiting = waitingScreen(trial);
  if (!waiting || !looksAlike(screen, waiting)) return false;

  const [loaded, empty] = [first(trial.real), emptyScreen(trial)];
  const answered = [loaded, empty ?? loaded];
  const [line, ...more] = addedTexts(waiting, answered);
  if (!line) {
    const hasShape = (shape: 'graphics' | 'bones') =>
      answered.every((other) => waiting[shape] > other[shape]);
    return (hasShape('graphics') || hasShape('bones')) && lacksItsContent(screen, trial);
  }
  // In a record's place, one line may as well be a default.
  const isLone = more.length === 0 && isContent(line) && hasOwnWords(line, trial);
  return !!empty && isLone && !emptyWords.test(line.words);
}
