// `resetKeys` for a hook that does not say which request its data and its error are from.
import { isEmptyData } from '../../isEmptyData.js';
import { isSameJson } from '../../isSameJson.js';
import { isSameKeys, type ResetKeys } from '../../isSameKeys.js';
import { hasFailed, isFetching, isMutationName, type Source } from '../../sourceState.js';
import type { KeyChange, Keyed, Leftover } from '../../withResetKeys.js';

interface HookLeftover extends Leftover {
  /** The keys that `data` was the answer for. */
  dataKeys?: ResetKeys | undefined;
  /** The request in flight: one that began before the keys changed, or after. */
  load?: 'earlier' | 'own' | undefined;
}

export function withholdLeftover(change: KeyChange): Source {
  const { name, memory, keys, whole, isFirst } = change;
  const last = memory.sources![name]!;
  const left: HookLeftover = isFirst ? leaveOver(last, keys) : change.leftover;
  const leftover = follow(left, change);

  const isUnconcerned =
    !isFirst &&
    last.keyed?.awaitsLoad &&
    !leftover.load &&
    !whole.hidesLoads &&
    areOthersAnswered(change);
  if (isUnconcerned) return { ...whole, keyed: { keys, whole } };

  const hasData = whole.hasData && leftover.data === undefined;
  const error = leftover.error === undefined ? whole.error : undefined;
  const isWithheld = leftover.data !== undefined || leftover.error !== undefined;
  const awaitsLoad = isWithheld && !leftover.load && error == null;
  // A hook may not load at all for a missing id, so then only its own word counts.
  const isAboutToLoad = awaitsLoad && !hasData && keys.every((key) => key != null);

  return {
    ...whole,
    hasData,
    error,
    isFetching: isAboutToLoad || whole.isFetching,
    keyed: {
      keys,
      whole,
      // Until there is an answer, the leftover is what tells that one has come.
      leftover: isWithheld || !hasData ? leftover : undefined,
      isAnswered: hasData && (whole.data !== left.data || !!left.load),
      awaitsLoad,
    },
  };
}

function leaveOver(last: Source, keys: ResetKeys): HookLeftover {
  const whole = last.keyed?.whole ?? last;
  const earlier: HookLeftover | undefined = last.keyed?.leftover;
  const dataKeys = earlier?.data === undefined ? last.keyed?.keys : earlier.dataKeys;
  return {
    // Back at the keys that it came for, the data is this request's again.
    data: isSameKeys(dataKeys, keys) ? undefined : whole.data,
    error: whole.error ?? undefined,
    dataKeys,
    load: isFetching(whole) ? 'earlier' : undefined,
  };
}

/** What is still left over in this render. */
function follow(leftover: HookLeftover, { whole: source, keys, isFirst }: KeyChange): HookLeftover {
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
  const isOldIfAlike = mayBeCopy || hasFailed(source) || namesOldKey(leftover, keys);
  const holdsData = !isConfirmed && isHeld(source.data, leftover.data, isOldIfAlike);
  const holdsError = !hasEnded && isHeld(source.error, leftover.error, mayBeCopy);
  return {
    ...leftover,
    data: holdsData ? leftover.data : undefined,
    error: holdsError ? leftover.error : undefined,
    load: isLoading ? (leftover.load ?? 'own') : undefined,
  };
}

/** A hook that has begun nothing by the time the others have their answers does not use the keys. */
function areOthersAnswered({ name, memory: { sources = {} } }: KeyChange): boolean {
  const others = Object.entries(sources).flatMap(([key, { keyed }]) =>
    keyed && key !== name && !isMutationName(key) ? [keyed] : [],
  );
  const isWaiting = ({ isAnswered, whole }: Keyed) => !isAnswered && isFetching(whole);
  return others.some(({ isAnswered }) => isAnswered) && !others.some(isWaiting);
}

/** Data that could hardly be the answer to two requests. */
function isRecord(data: unknown): boolean {
  return typeof data === 'object' && !isEmptyData(data);
}

/** Equal data may be the answer to two requests, but not if it has the id that was asked for before. */
function namesOldKey({ data, dataKeys = [] }: HookLeftover, keys: ResetKeys): boolean {
  const isId = (key: unknown) => typeof key === 'string' || typeof key === 'number';
  const oldIds = dataKeys.filter((key) => isId(key) && !keys.includes(key)).map(String);
  // A row's own id is not what its list was asked for by.
  const [record, idName] = Array.isArray(data) ? [data[0], /.(Id|_id)$/] : [data, /(id|slug)$/i];
  return Object.entries(Object(record)).some(
    ([name, value]) => idName.test(name) && isId(value) && oldIds.includes(String(value)),
  );
}

/** The JSON of an `Error` leaves its message out. */
function isLike(a: unknown, b: unknown): boolean {
  return a === b || (isSameJson(a, b) && (a as Error)?.message === (b as Error)?.message);
}
