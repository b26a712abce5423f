import { failures, type Check } from './Check.js';
import { addedTexts, last } from './screens.js';
import { showsLoader } from './signs.js';
import { failureWords } from './words.js';

export const endlessLoader: Check = {
  id: 'endless-loader',
  level: 'error',
  title: 'Endless loader',
  advice:
    'Check for the error before you check for data: `if (!data) return <Spinner />` is also true after a failure. If you keep a loading flag, clear it in `finally`.',
  states: failures,
  judge(visit, trial) {
    const usual = [...trial.real.screens, ...(trial.requestPending?.screens ?? [])];
    const end = last(visit);
    const saysMore =
      addedTexts(end, usual).length > 0 ||
      addedTexts(end, trial.real.screens).some(({ words }) => failureWords.test(words));
    // One that polls may show its failure, and then its loader again.
    if (saysMore || !visit.screens.every((screen) => showsLoader(screen, trial))) return;
    return {
      says: visit.isRetrying
        ? 'the story still shows only its loader after minutes of retries'
        : 'the story still shows its loader after its last attempt',
    };
  },
};
