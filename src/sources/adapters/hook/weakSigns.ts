// These fields could be about something else, so they are asked only where the view would be Empty.
import { isEmptyData } from '../../isEmptyData.js';
import { phaseOfWord } from './statusWords.js';

type State = Record<string, unknown>;

/** Such as `busy`, `inProgress` or `usersPending`. */
const waitFlag = /^(is)?(busy|waiting|inProgress|inFlight|initiali[sz]ing)$|.Pending$/i;
/** Such as `isReady` or `dataLoaded`. `allLoaded` is about pages. */
const readyFlag = /^(is|has|data)?(ready|initiali[sz]ed|fetched|settled|synced|loaded)$/i;
/** Such as `loadState` or `requestStatus`. */
const wordField = /^phase$|(load(ing)?|fetch|request|query|async)(State|Status)$/i;

const loadError = /^(load(ing)?|fetch|request|query)Error$/;
const errorPart = /^(failure|exception|error(Text|Code|Status|Info|Details|Response))$/;

export function hintsAtWait(state: State): boolean {
  return Object.entries(state).some(([name, value]) => {
    if (typeof value === 'boolean') return (value ? waitFlag : readyFlag).test(name);
    // Any status may be `pending`, as a payment's is, but only a request's is `loading`.
    if (value === 'loading') return /(State|Status)$|^phase$/.test(name);
    return wordField.test(name) && phaseOfWord(value) === 'busy';
  });
}

export function findHintedFailure(state: State): unknown {
  // A hook that has an `error` and leaves it unset has mostly said that nothing failed.
  const hasErrorField = 'error' in state;
  for (const [name, value] of Object.entries(state)) {
    if (!value) continue;
    if (loadError.test(name) && !isEmptyData(value)) return value;
    if (hasErrorField) continue;
    if (value instanceof Error || (errorPart.test(name) && !isEmptyData(value))) return value;
    if (/^status(Code)?$/.test(name) && isFailedStatus(value)) return `HTTP ${value}`;
    if (name === 'message' && (state.success === false || state.ok === false)) return value;
    if (wordField.test(name) && phaseOfWord(value) === 'failed') return true;
  }
  return undefined;
}

function isFailedStatus(value: unknown): boolean {
  return typeof value === 'number' && value >= 400 && value < 600;
}
