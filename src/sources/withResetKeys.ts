import { isSameJson } from './isSameJson.js';
import { isSameKeys, type ResetKeys } from './isSameKeys.js';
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

/** What a source held when the keys changed. Each part goes once it is replaced or confirmed. */
export interface Leftover {
  data: unknown;
  error: unknown;
}

/** What a source under `resetKeys` carries from one commit to the next. */
export interface Keyed {
  keys: ResetKeys;
  /** The source with nothing withheld, which is what its adapter expects to see again. */
  whole: Source;
  leftover?: Leftover | undefined;
  /** Whether it has had an answer of its own since the keys changed. */
  isAnswered?: boolean | undefined;
  /** Whether something is withheld though the hook has begun no request. */
  awaitsLoad?: boolean;
}

/** One read of a source that has something left over. */
export interface KeyChange {
  name: string;
  memory: Memory;
  keys: ResetKeys;
  whole: Source;
  leftover: Leftover;
  /** Whether the keys changed in this very render, so that no effect has run for them yet. */
  isFirst: boolean;
}

export type WithholdLeftover = (change: KeyChange) => Source;

/**
 * A reader that does not pass what was there before a key changed as the new request's answer. The
 * rule for a source that does not say which key its data is for comes with the adapter for any hook.
 */
export function withResetKeys<Rules>(
  readSource: ReadSource<Rules>,
  withholdFromHook: WithholdLeftover | undefined,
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

    const withhold = isMutationName(name)
      ? withholdOldFailure
      : isFromLibrary(whole) || whole.isUnread
        ? withholdStandIn
        : withholdFromHook;
    if (!withhold) {
      throw new TypeError(
        "async-state-views: `resetKeys` with an adapter of your own needs `hookAdapter` in the kit's `adapters`.",
      );
    }

    const leftover = isFirst ? { data: previous.data, error: previous.error } : before?.leftover;
    return leftover
      ? withhold({ name, memory, keys, whole, leftover, isFirst })
      : { ...whole, keyed: { keys, whole, isAnswered: before?.isAnswered } };
  };
}

function isFromLibrary({ adapter }: Source): boolean {
  return !!adapter && adapter.library !== 'hook';
}

/** A library keeps each key's state apart, so only what stands in for an answer can be the old one. */
function withholdStandIn({ keys, whole, leftover }: KeyChange): Source {
  const standsIn = whole.isPlaceholder || whole.isKept;
  const hasData = whole.hasData && !(standsIn && isSameJson(whole.data, leftover.data));
  const isAnswered = hasData && whole.data !== leftover.data;
  const keyed = { keys, whole, leftover: hasData ? undefined : leftover, isAnswered };
  return { ...whole, hasData, keyed };
}

/** No library knows which record a save was for. One that is still running is left to report. */
function withholdOldFailure({ keys, whole, leftover }: KeyChange): Source {
  const isOld = whole.error != null && whole.error === leftover.error && !isFetching(whole);
  return isOld
    ? { ...whole, error: undefined, hasData: false, keyed: { keys, whole, leftover } }
    : { ...whole, keyed: { keys, whole } };
}
