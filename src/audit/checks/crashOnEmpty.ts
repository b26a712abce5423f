import type { Check } from './Check.js';
import { addedTexts, last } from './screens.js';
import { crashIn } from './signs.js';
import { failureWords } from './words.js';

export const crashOnEmpty: Check = {
  id: 'crash-on-empty',
  level: 'warning',
  title: 'Crash on no rows',
  advice:
    'Look for code that counts on a first row, such as `rows[0].name` or `reduce` with no initial value. Show an empty state before it runs.',
  states: ['requestEmpty'],
  judge(visit, { real }) {
    // An error boundary shows words of its own, and leaves the mistake in the console.
    const showsFailure = addedTexts(last(visit), real.screens).some(({ words }) =>
      failureWords.test(words),
    );
    const quote = crashIn(visit, real) ?? (showsFailure ? visit.loggedMistake : undefined);
    return quote === undefined ? undefined : { says: 'the story crashes', quote };
  },
};
