// Where a result keeps its data. `DataKey` in resultTypes.ts is the same rule for the compiler.
import { isErrorName } from './findError.js';

type Fields = Record<string, unknown>;

const usualNames = ['data', 'value', 'result', 'results'];

const stateNames = ['loading', 'pending', 'status', 'state', 'refetch', 'retry', 'reset'];
const flagName = /^(is|has|can)[A-Z]/;

/** What the five libraries return beside the data. */
const libraryNames = [
  // TanStack Query and tRPC
  'errorUpdateCount',
  'failureCount',
  'failureReason',
  'fetchStatus',
  'promise',
  'trpc',
  // Apollo Client
  'client',
  'dataState',
  'networkStatus',
  'observable',
  'previousData',
  'variables',
  // RTK Query
  'currentData',
  'direction',
  'endpointName',
  'originalArgs',
  'requestId',
  // SWR
  'size',
  // urql
  'extensions',
  'operation',
];
const counterName = /(UpdatedAt|TimeStamp|Seq)$/;

/** The fields that could hold the data. Only one of them makes a result readable. */
export function dataKeysOf(state: object, { isOtherHook = false } = {}): string[] {
  const usual = usualNames.find((name) => name in state);
  if (usual) return [usual];

  return Object.keys(state).filter((key) => {
    if (isErrorName(key) || stateNames.includes(key) || flagName.test(key)) return false;
    if (!isOtherHook && (libraryNames.includes(key) || counterName.test(key))) return false;
    const type = typeof (state as Fields)[key];
    return type !== 'function' && type !== 'boolean';
  });
}

/** A result's data, also where it was renamed. */
export function findData(state: object, options?: { isOtherHook: boolean }): unknown {
  const keys = dataKeysOf(state, options);
  return keys.length === 1 ? (state as Fields)[keys[0]!] : undefined;
}
