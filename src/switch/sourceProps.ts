import type { Overrides } from '../status/resolveStatus.js';
import type { CheckGroup, CheckResult, ResolvedData } from '../sources/resultTypes.js';

// Not `queries?: never`, from which an inline `useQueries()` would infer `undefined` as its result.
type CheckAlone<Queries> = [Queries] extends [never]
  ? unknown
  : { 'Pass `query` or `queries`, not both': never };

interface OneQuery<Query, Queries> {
  /** The result of one data hook. */
  query: Query & CheckResult<Query> & CheckAlone<Queries>;
}

interface SeveralQueries<Queries> {
  /** A record or an array of results. The data comes in the same shape. */
  queries: Queries & CheckGroup<Queries>;
  query?: never;
}

type WithoutQuery = keyof Overrides | 'optional' | 'mutations';

/** Without a query there must be something else to go by. */
type NoQuery = {
  [Key in WithoutQuery]: Record<Key, unknown>;
}[WithoutQuery];

/** The options that are about one call's sources, and so have no place on a provider. */
export interface SourceOptions<Data, Optional, Mutations> extends Overrides {
  /** Results that never block. Their data is in `context.optional`. */
  optional?: Optional & CheckGroup<Optional>;
  /** Mutation results. They are shown, and never fired or retried. */
  mutations?: Mutations & CheckGroup<Mutations>;
  /**
   * Whether the data, as children would get it, is empty.
   * @default isEmptyData
   */
  isEmpty?: ((data: Data) => boolean) | undefined;
  /** Runs in place of the built-in retry. A returned promise keeps the button busy. */
  onRetry?: (() => unknown) | undefined;
}

export type SourceProps<Query, Queries, Optional, Mutations> = SourceOptions<
  NoInfer<ResolvedData<Query, Queries>>,
  Optional,
  Mutations
> &
  (OneQuery<Query, Queries> | SeveralQueries<Queries> | NoQuery);
