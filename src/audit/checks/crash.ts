import { failures, type Check } from './Check.js';
import { crashIn } from './signs.js';

export const crash: Check = {
  id: 'crash',
  level: 'error',
  title: 'Crash',
  advice:
    'Read the data only once it is there, and treat an answer that is not `ok` as a failure: `fetch` does not throw on a 503. If the app catches this in an error boundary, give the story one too.',
  states: ['requestPending', ...failures, 'refetchFails'],
  judge(visit, { real }) {
    const quote = crashIn(visit, real);
    return quote === undefined ? undefined : { says: 'the story crashes', quote };
  },
};
