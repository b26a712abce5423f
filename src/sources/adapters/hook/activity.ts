type State = Record<string, unknown>;

const requestFlags = [
  'isLoading',
  'loading',
  'fetching',
  'isFetching',
  'isValidating',
  'isMutating',
];
// TanStack's `isPending` is also true while a query is disabled, so these count only alone.
const pendingFlags = ['isPending', 'pending'];

/** Such as `usersLoading` or `isSaving`. */
const ownBusyName = /loading|fetching|saving|submitting/i;
/** Such as `isLoadingMore`, which says nothing of the first load. */
const sideRequestName = /more|next|previous|error|failed/i;
const loadedName = /^(is|has)?loaded$/i;

export function hasPendingFlag(state: State): boolean {
  return pendingFlags.some((name) => name in state);
}

/** What the usual flags say of a request in flight, or `undefined` if there are none. */
export function readUsualFlags(state: State): boolean | undefined {
  const isFlag = (name: string) => name in state && typeof state[name] !== 'string';
  const flags = [requestFlags, pendingFlags].find((names) => names.some(isFlag));
  return flags?.some((name) => isFlag(name) && state[name]);
}

/** The same for flags that a hook has named in its own way. */
export function readOwnFlags(state: State, hasFailed: boolean): boolean | undefined {
  const flags = Object.keys(state).filter((name) => typeof state[name] === 'boolean');
  const busyFlags = flags.filter((name) => ownBusyName.test(name) && !sideRequestName.test(name));
  if (busyFlags.length > 0) return busyFlags.some((name) => state[name]);

  const loadedFlag = flags.find((name) => loadedName.test(name));
  // A load that failed may leave the flag off.
  return loadedFlag ? !state[loadedFlag] && !hasFailed : undefined;
}
