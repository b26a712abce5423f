// Where a result keeps its data. `DataKey` in resultTypes.ts is the same rule for the compiler.
import { errorName } from './findError.js';

type Fields = Record<string, unknown>;

const flagName = /^((is|has|can)[A-Z].*|loading|pending|status|state|refetch|retry|reset)$/;

/** What the five libraries return beside the data. */
const libraryName =
  /(UpdatedAt|TimeStamp|Seq)$|^(errorUpdateCount|failureCount|failureReason|fetchStatus|networkStatus|currentData|previousData|dataState|originalArgs|promise|trpc|variables|client|observable|size|requestId|endpointName|direction|operation|extensions)$/;

/** The fields that could hold the data. Only one of them makes a result readable. */
export function dataKeysOf(state: object, isOtherHook?: boolean): string[] {
  const usual = ['data', 'value', 'result', 'results'].find((name) => name in state);
  if (usual) return [usual];

  return Object.keys(state).filter(
    (key) =>
      !errorName.test(key) &&
      !flagName.test(key) &&
      (isOtherHook || !libraryName.test(key)) &&
      !/function|boolean/.test(typeof (state as Fields)[key]),
  );
}

/** A result's data, also where it was renamed. */
export function findData(state: object, isOtherHook?: boolean): unknown {
  const keys = dataKeysOf(state, isOtherHook);
  return keys.length === 1 ? (state as Fields)[keys[0]!] : undefined;
}
