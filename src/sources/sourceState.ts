import type { Direction } from './adapters/infinitePages.js';
import { isEmptyData } from './isEmptyData.js';
import type { Library } from './libraryOf.js';
import { read, type Lazy } from './lazy.js';
import type { Keyed } from './withResetKeys.js';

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
  /** Whether the request in flight is for one more page. */
  isLoadingPage?: boolean;
  /** Of the page that is loading or has failed, in a library that pages both ways. */
  direction?: Direction;
  /** Whether the list has another page, where no field of the usual names says so. */
  hasMore?: boolean;
  /** Whether the result has no flag or word for a request in flight, as that of a live query. */
  hidesLoads?: boolean;
  /** Why the result cannot be read as it is now, and what to pass instead. */
  doubt?: string;
  /** Whether `data` is an earlier answer, which the library has dropped and we have kept. */
  isKept?: boolean;
  /** Whether it stands for a value that no adapter could read. */
  isUnread?: boolean;
  /** Whether `data` is withheld, because of a failure that says it must not be shown. */
  isDropped?: boolean;
  /** Under `resetKeys`, what is known of the last change. */
  keyed?: Keyed;
  /** The one that made it, unless that is the app's. */
  adapter?: BuiltInAdapter;
  /** What that adapter read, for questions that few renders ask. */
  fields?: Record<string, unknown>;
}

export interface SourceAdapter<Result = unknown, Memo = unknown> extends Pick<Adapter, 'matches'> {
  read(result: Result, previous?: Source<Memo>): Source<Memo>;
}

/** Its `state` is the result itself, or the part of a tuple that has the fields. */
export interface BuiltInAdapter<State = object, Memo = unknown, Result = unknown> {
  /** The results that it is given. `hook` stands for those of no library that we know. */
  library: Library | 'hook';
  /** For an adapter that cannot read all of those. */
  fits?(state: object, result: object, previous?: Source<Memo>): boolean;
  /** What the adapter for any hook lends to the others. */
  anyShape?: AnyShape;
  read(
    state: State,
    previous: Source<Memo> | undefined,
    result: Result,
    context: ReadContext,
  ): Source<Memo>;
}

/** Reads a result whose fields have other names. A kit without it takes results only as they come. */
export interface AnyShape {
  findData(state: object): unknown;
  findError(state: object): unknown;
  unlessDoubtful(source: Source, name: string, previous?: Source): Source;
}

export interface ReadContext {
  anyShape?: AnyShape | undefined;
  /** Whether the result was passed in `mutations`. */
  isMutation?: boolean;
}

/** `name` is that of the prop, such as `queries.user` or `mutations.save`. */
export function isMutationName(name: string): boolean {
  return name.startsWith('mutations');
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

export function isPaused(source: Source): boolean {
  return !!source.isPaused;
}

export function isPlaceholder(source: Source): boolean {
  return !!source.isPlaceholder;
}

/** Whether the request that is running, or that has failed, is for one more page. */
export function isAboutPage(source: Source): boolean {
  return !!source.isLoadingPage || source.failure === 'next-page';
}

/** Only empty data asks this, so it is read from the result late. */
export function hasMorePages({ hasMore, fields }: Source): boolean {
  return !!(hasMore || fields?.hasMore || fields?.hasNextPage || fields?.hasPreviousPage);
}

export function isSourceEmpty(source: Source): boolean {
  return (source.isEmpty ?? isEmptyData)(source.data);
}

/** An `isEmpty` that has this is asked about each query, and not about the data as a whole. */
export interface PerQuery {
  isQueryEmpty?: ((source: Source) => boolean) | undefined;
}
