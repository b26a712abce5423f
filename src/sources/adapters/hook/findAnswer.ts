import { dataKeysOf, findData } from '../../findData.js';
import type { Source } from '../../sourceState.js';
import type { Phase } from './statusWords.js';

/** What a state such as `{ status: 'error', message }` says of its request. */
const remarkNames = ['message', 'reason', 'cause', 'code', 'details', 'progress'] as const;

export type RemarkName = (typeof remarkNames)[number];

/** A hook's data. In a wait or a failure a remark is none, unless it was the data a moment ago. */
export function findAnswer(state: object, phase: Phase | undefined, previous?: Source): unknown {
  const data = findData(state, { isOtherHook: true });
  if ((phase !== 'busy' && phase !== 'failed') || data === previous?.data) return data;
  const [name] = dataKeysOf(state, { isOtherHook: true });
  return remarkNames.includes(name as RemarkName) ? undefined : data;
}
