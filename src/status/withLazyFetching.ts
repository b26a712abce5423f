const source = Symbol();

const lazyFetching = {
  enumerable: true,
  get(this: { [source]: () => boolean }): boolean {
    return this[source]();
  },
};

/**
 * Adds an `isFetching` that is worked out only when it is read. In libraries that track reads,
 * reading it subscribes the caller's hook to every background refresh.
 *
 * The getter is shared: one written in an object literal makes V8 store that object as a hash table.
 */
export function withLazyFetching<State extends object>(
  state: State,
  read: () => boolean,
): State & { isFetching: boolean } {
  (state as Record<symbol, unknown>)[source] = read;
  return Object.defineProperty(state, 'isFetching', lazyFetching) as State & {
    isFetching: boolean;
  };
}
