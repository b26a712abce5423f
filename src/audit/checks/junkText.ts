import { requestStates } from '../../requests/requestStates.js';
import type { Screen } from '../observed.js';
import type { Check } from './Check.js';
import { addedTexts } from './screens.js';

/** A unit may follow at once, as in "NaNGB". Before a German noun, "null" is zero. */
const junk = /\b(undefined|NaN|null\b(?! \p{Lu}\p{Ll})|Infinity\b|Invalid Date\b)|\[object \w+\]/u;

export const junkText: Check = {
  id: 'junk-text',
  level: 'error',
  title: 'Junk text',
  advice:
    'Do not format, add up or divide values that have not come. For a failure, show a sentence and not the error object.',
  states: requestStates,
  judge({ screens }, { real }) {
    // A dump of data may hold `null` with good reason.
    const junkOn = (screen: Screen) =>
      addedTexts(screen, real.screens).filter(
        ({ words, kind }) => kind !== 'code' && junk.test(words),
      );
    const [found] = screens.flatMap(junkOn);
    return found && { says: 'the story shows a value that means nothing', quote: found.words };
  },
};
