// What a hook still holds of the last request after `resetKeys` have changed, and for how long.
import { findData } from './findData.js';
import { isEmptyData } from './isEmptyData.js';
import { isSameJson } from './isSameJson.js';
import type { ResetKeys } from './isSameKeys.js';
import { hasFailed, isFetching, type Source } from './sourceState.js';

export interface Leftover {
  /** Each of these is `undefined` once the hook has let go of it, or has confirmed it. */
  data: unknown;
  error: unknown;
  /** The keys that `data` was the answer for. */
  dataKeys: ResetKeys;
  /** The request in flight: one that began before the keys changed, or after. */
  load: 'earlier' | 'own' | undefined;
}

/** What is still left over in this render. `isFirst` is the one before the hook's effects have run. */
export function followLeftover(leftover: Leftover, source: Source, isFirst: boolean): Leftover {
  if (isFromLibrary(source)) {
    // A library keeps each key's state apart, and marks what only stands in. We may have kept more.
    const isOwn = !source.isPlaceholder && findData(source.fields!) === source.data;
    const isHeld = !isOwn && isLike(source.data, leftover.data);
    return { ...leftover, data: isHeld ? leftover.data : undefined, error: undefined };
  }

  const isLoading = isFetching(source);
  const hasEnded = !!leftover.load && !isLoading;
  // A request that was aborted for the new one may end the wait too, and leave the old record.
  const isConfirmed =
    hasEnded && !hasFailed(source) && (leftover.load === 'own' || !isRecord(source.data));

  function isHeld(now: unknown, then: unknown, mayBeCopy: boolean): boolean {
    // Without a flag, nothing would tell an old `null` or `3` from a new one, and the wait would not end.
    const canTell = !source.hidesLoads || (typeof now === 'object' && now !== null);
    const isSame = canTell && Object.is(now, then);
    return then !== undefined && (isSame || (mayBeCopy && isLike(now, then)));
  }

  // An app may filter its data, or build its error, anew in each render.
  const mayBeCopy = isFirst || isLoading;
  const holdsData =
    !isConfirmed && isHeld(source.data, leftover.data, mayBeCopy || hasFailed(source));
  const holdsError = !hasEnded && isHeld(source.error, leftover.error, mayBeCopy);
  return {
    ...leftover,
    data: holdsData ? leftover.data : undefined,
    error: holdsError ? leftover.error : undefined,
    load: isLoading ? (leftover.load ?? 'own') : undefined,
  };
}

export function isFromLibrary({ adapter }: Source): boolean {
  return !!adapter && adapter.library !== 'hook';
}

/** Data that could hardly be the answer to two requests. */
function isRecord(data: unknown): boolean {
  return typeof data === 'object' && !isEmptyData(data);
}

/** The JSON of an `Error` leaves its message out. */
function isLike(a: unknown, b: unknown): boolean {
  return a === b || (isSameJson(a, b) && (a as Error)?.message === (b as Error)?.message);
}
