import { isSameKeys, type ResetKeys } from './isSameKeys.js';
import { followLeftover, isFromLibrary, type Leftover } from './leftover.js';
import type { Memory, ReadSource } from './readSource.js';
import { isFetching, isMutationName, type Source } from './sourceState.js';

declare const process: { env: { NODE_ENV?: string } };

export interface ResetRules {
  /**
   * When one of these changes, this is another request. The data and the error that a hook still
   * holds from before are not shown as its answer, and the children mount anew.
   */
  resetKeys?: ResetKeys | undefined;
}

/** What a source under `resetKeys` carries from one commit to the next. */
export interface Keyed {
  keys: ResetKeys;
  /** The source with nothing withheld, which is what its adapter expects to see again. */
  whole: Source;
  leftover?: Leftover | undefined;
  /** Whether it has had other data since the keys changed. */
  isAnswered?: boolean;
  /** Whether something is withheld though the hook has begun no request. */
  awaitsLoad?: boolean;
}

/** A reader that does not pass what was there before a key changed as the new request's answer. */
export function withResetKeys<Rules>(
  readSource: ReadSource<Rules>,
): ReadSource<Rules & ResetRules> {
  return (result, name, rules, memory) => {
    const last = memory.sources?.[name];
    const before = last?.keyed;
    if (!rules.resetKeys && !before) return readSource(result, name, rules, memory);

    const keys = rules.resetKeys ?? [];
    if (process.env.NODE_ENV !== 'production' && !Array.isArray(keys)) {
      throw new TypeError('async-state-views: `resetKeys` is a list, as in `resetKeys={[id]}`.');
    }
    const previous = before?.whole ?? last;
    const isFirst = !!previous && !isSameKeys(before?.keys, keys);
    const whole = readSource(result, name, rules, {
      sources: previous && { [name]: previous },
      // Under the same keys, any request after a failure is a retry, whoever asked for it.
      errors: isFirst || !rules.resetKeys ? undefined : [previous?.error],
    });

    const left = isFirst ? leaveOver(previous, before, keys) : before?.leftover;
    if (!left) return { ...whole, keyed: { keys, whole, isAnswered: before?.isAnswered } };
    if (isMutationName(name)) return withoutOldFailure(whole, left, keys);

    const leftover = followLeftover(left, whole, isFirst);
    const isUnconcerned = !isFirst && !!before?.awaitsLoad && areOthersAnswered(name, memory);
    if (isUnconcerned && !leftover.load && !whole.hidesLoads) {
      return { ...whole, keyed: { keys, whole } };
    }
    return withhold(whole, leftover, keys, whole.data !== left.data || !!left.load);
  };
}

function leaveOver(previous: Source, before: Keyed | undefined, keys: ResetKeys): Leftover {
  const wasWithheld = before?.leftover?.data !== undefined;
  const dataKeys = (wasWithheld ? before.leftover?.dataKeys : before?.keys) ?? [];
  return {
    // Back at the keys that it came for, the data is this request's again.
    data: isSameKeys(dataKeys, keys) ? undefined : previous.data,
    error: previous.error ?? undefined,
    dataKeys,
    load: !isFromLibrary(previous) && isFetching(previous) ? 'earlier' : undefined,
  };
}

function withhold(whole: Source, leftover: Leftover, keys: ResetKeys, isNewData: boolean): Source {
  const hasData = whole.hasData && leftover.data === undefined;
  const error = leftover.error === undefined ? whole.error : undefined;
  const isWithheld = leftover.data !== undefined || leftover.error !== undefined;
  const awaitsLoad = isWithheld && !leftover.load && error == null && !isFromLibrary(whole);
  const isAnswered = hasData && isNewData;

  return {
    ...whole,
    hasData,
    error,
    // A hook may not load at all for a missing id, so then only its own word counts.
    isFetching: (awaitsLoad && !hasData && keys.every((key) => key != null)) || whole.isFetching,
    // Until there is an answer, the leftover is what tells that one has come.
    keyed: {
      keys,
      whole,
      leftover: isWithheld || !hasData ? leftover : undefined,
      isAnswered,
      awaitsLoad,
    },
  };
}

/** No library knows which record a save was for. One that is still running is left to report. */
function withoutOldFailure(whole: Source, leftover: Leftover, keys: ResetKeys): Source {
  const isOld = whole.error != null && whole.error === leftover.error && !isFetching(whole);
  return isOld
    ? { ...whole, error: undefined, hasData: false, keyed: { keys, whole, leftover } }
    : { ...whole, keyed: { keys, whole } };
}

/** A hook that has begun nothing by the time the others have their answers does not use the keys. */
function areOthersAnswered(name: string, { sources = {} }: Memory): boolean {
  const others = Object.entries(sources).flatMap(([key, { keyed }]) =>
    keyed && key !== name && !isMutationName(key) ? [keyed] : [],
  );
  const isWaiting = ({ isAnswered, whole }: Keyed) => !isAnswered && isFetching(whole);
  return others.some(({ isAnswered }) => isAnswered) && !others.some(isWaiting);
}
