import { findData } from '../findData.js';
import { findError } from '../findError.js';
import { isEmptyData } from '../isEmptyData.js';
import { isSameJson } from '../isSameJson.js';
import { isAboutPage, type BuiltInAdapter } from '../sourceState.js';

interface SwrResult {
  error: unknown;
  isLoading?: boolean;
  loading?: boolean;
  isValidating: boolean;
  size?: number;
  mutate: () => unknown;
}

interface Memo {
  isLoading: boolean | undefined;
  /** Whether a key was seen to load. Until then, data may be a fallback, which is this key's own. */
  hasLoaded: boolean | undefined;
  /** For each error seen, whether its key had nothing cached. A key comes back with its error. */
  wasUncached: WeakMap<object, boolean | undefined>;
  size: number | undefined;
}

/** `useSWR`, `useSWRImmutable` and `useSWRInfinite`. */
export const swr: BuiltInAdapter<SwrResult, Memo> = {
  library: 'swr',
  read(state, previous) {
    const { error = findError(state), isLoading = state.loading, size } = state;
    const last = previous?.memo;
    const wasUncached = last?.wasUncached ?? new WeakMap();
    const data = findData(state);
    const pages = size && Array.isArray(data) ? data : undefined;
    const hasFailed = error != null;
    const hasValue = data !== undefined;
    const hasJustLoaded = last?.isLoading && !isLoading && !hasFailed;

    // `isLoading` means that the key has nothing cached, and a failure does not change that.
    const isUncached =
      isLoading ||
      !hasValue ||
      (hasFailed &&
        (wasUncached.get(error) ?? (previous ? previous.isPlaceholder : isEmptyData(data))));
    if (error instanceof Object) wasUncached.set(error, isUncached);
    if (hasJustLoaded) wasUncached.delete(previous?.error as object);

    // Data is then a fallback, or the previous key's.
    const isPlaceholder = hasValue && isUncached;
    const hasLoaded = last?.hasLoaded || hasJustLoaded || (isLoading && !hasValue);
    const isOtherKeys = hasFailed && isPlaceholder && hasLoaded && isSameJson(previous?.data, data);

    // `size` stays past the last page, so only the request that a new size began is for a page.
    const isPage =
      !!pages &&
      size! > pages.length &&
      (size !== last?.size || (!!previous && isAboutPage(previous)));

    return {
      hasData: hasValue && !isOtherKeys,
      data,
      error,
      // Asking the narrower flag first keeps a first load from subscribing to every later refresh.
      isFetching: () => isLoading || state.isValidating,
      isPlaceholder,
      // SWR keeps the error through a retry, so a request without one is for another key.
      isSameRequest: false,
      isLoadingPage: isPage && state.isValidating,
      failure: isPage && hasFailed ? 'next-page' : undefined,
      isEmpty: pages && (() => pages.every(isEmptyData)),
      // Any argument, even `undefined`, would be written to the cache.
      retry: () => state.mutate(),
      memo: { isLoading, hasLoaded, wasUncached, size },
    };
  },
};
