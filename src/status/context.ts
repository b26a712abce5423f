import type { AsyncStatus, OperationState } from './operationState.js';
import type { DataOf, Loaded, ResultGroup, ResultRecord } from '../sources/resultTypes.js';

/** What children, slots and `useAsyncState` know about the sources. */
export interface AsyncContext<
  Query = unknown,
  Queries = ResultGroup | undefined,
  Optional = ResultRecord,
  Mutations = ResultRecord | undefined,
> {
  status: AsyncStatus;
  /** The first of `errors`, or `undefined`. */
  error: unknown;
  /** Every error: from the required queries, then the optional ones, then the mutations. */
  errors: unknown[];
  /** Repeats the queries that failed. Safe to use as an event handler. */
  retry: () => void;
  isRetrying: boolean;
  isFetching: boolean;
  query: Query;
  queries: Queries;
  mutations: Mutations;
  /** The data of each optional query, or `undefined` while it has none. */
  optional: { -readonly [Key in keyof Optional]: DataOf<Optional[Key]> | undefined };
  queryState: OperationState;
  mutationState: OperationState;
}

/** The context once every required source has data. */
export type LoadedContext<Query, Queries, Optional, Mutations, Nullable = false> = AsyncContext<
  Loaded<Query, NonNullable<DataOf<Query>> | (true extends Nullable ? null : never)>,
  { [Key in keyof Queries]: Loaded<Queries[Key]> },
  Optional,
  Mutations
> & { status: 'success' };

export type NoticeReason = 'refresh' | 'next-page' | 'partial' | 'offline' | 'mutation';

/** What the `notice` slot gets on top of the context. Its `error` is the one this notice is about. */
export interface NoticeDetails {
  reason: NoticeReason;
  /** Clears a failed mutation; `undefined` for other reasons. */
  dismiss?: () => void;
}
