/** One hook result, in terms that no longer depend on its library. */
export interface SourceState {
  /** Whether `data` belongs to the current request, or stands in for it. */
  hasData: boolean;
  data?: unknown;
  /** Why the latest request failed; `undefined` or `null` if it did not. */
  error?: unknown;
  /** Whether a request is in flight. May be a getter: it is read only when the answer matters. */
  isFetching: boolean;
  /** Whether a request is waiting for the network to come back. */
  isPaused?: boolean;
  /** Whether `data` only stands in, as the previous page does while the next one loads. */
  isPlaceholder?: boolean;
  /** Whether the request in flight repeats the last one. Leave it out if the library cannot tell. */
  isSameRequest?: boolean;
  /** What `error` means beside data. Default: a failed refresh. */
  failure?: 'next-page' | 'partial';
  /** This library's idea of empty data. Default: `isEmptyData`. */
  isEmpty?: (data: unknown) => boolean;
  /** Repeats a failed query. A returned promise keeps the retry button busy. */
  retry?: () => unknown;
  /** Clears a failed mutation. */
  reset?: () => void;
  /** Anything the adapter wants to find in `previous` on its next read. */
  memo?: unknown;
}

/** Teaches the package to read one data library's results. */
export interface Adapter<Result = unknown> {
  /** Test keys with `in`: reading a value subscribes to it in libraries that track reads. */
  matches(value: object): boolean;
  /** `previous` is this source's state in the last committed render. */
  read(result: Result, previous?: SourceState): SourceState;
}

export function hasFailed(source: SourceState): boolean {
  return source.error != null;
}

export function hasData(source: SourceState): boolean {
  return source.hasData;
}
