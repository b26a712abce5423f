import { read, type Lazy } from './lazy.js';

/** One hook result, in terms that no longer depend on its library. */
export interface SourceState<Memo = unknown> {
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
  memo?: Memo;
}

/** Teaches the package to read one data library's results. */
export interface Adapter<Result = unknown, Memo = unknown> {
  /** Test keys with `in`: reading a value subscribes to it in libraries that track reads. */
  matches(value: object): boolean;
  /** `previous` is what this adapter made of this source in the last committed render. */
  read(result: Result, previous?: SourceState<Memo>): SourceState<Memo>;
}

/**
 * A source state inside the package. In libraries that track reads, asking whether a request is in
 * flight subscribes the caller to every background refresh, so an adapter may put the question off.
 */
export interface Source<Memo = unknown> extends Omit<SourceState<Memo>, 'isFetching'> {
  isFetching: Lazy<boolean>;
  /** Whether the library knows of more pages. */
  hasMore?: boolean;
  /** Whether the page that is loading, or has failed, comes before the others. */
  isEarlierPage?: boolean;
  /** Whether `data` is withheld, because of a failure that says it must not be shown. */
  isDropped?: boolean;
}

export interface SourceAdapter<Result = unknown, Memo = unknown> extends Pick<Adapter, 'matches'> {
  read(result: Result, previous?: Source<Memo>): Source<Memo>;
}

export function hasFailed(source: Source): boolean {
  return source.error != null;
}

export function hasData(source: Source): boolean {
  return source.hasData;
}

export function isFetching(source: Source): boolean {
  return read(source.isFetching);
}

export function isPlaceholder(source: Source): boolean {
  return !!source.isPlaceholder;
}
