import type { Overrides } from '../status/resolveStatus.js';
import type {
  CheckGroup,
  CheckMutations,
  CheckResult,
  ResolvedData,
} from '../sources/resultTypes.js';

/**
 * The default of a type parameter for results is `object`, which stands for none. It cannot be `never`:
 * before version 6, TypeScript checks an object that has a method, such as `retry() {}`, against
 * the default before it infers anything from it.
 */
export type Given<Results> = [object, keyof Results] extends [Results, never]
  ? string extends Results
    ? Results
    : never
  : Results;

// Not `query?: never`, from which a generic hook that is called inline would infer its result.
type CheckAlone<Other> = [Given<Other>] extends [never]
  ? unknown
  : { 'Pass `query` or `queries`, not both': never };

interface OneQuery<Query, Queries> {
  /** The result of one data hook. */
  query: Query & CheckResult<Given<Query>> & CheckAlone<Queries>;
}

interface SeveralQueries<Query, Queries> {
  /** A record or an array of results. The data comes in the same shape. */
  queries: Queries & CheckGroup<Given<Queries>> & CheckAlone<Query>;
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
  mutations?: Mutations & CheckMutations<Mutations>;
  /**
   * Whether the data, as children would get it, is empty.
   * @default isEmptyData
   */
  isEmpty?: ((data: Data) => boolean) | undefined;
  /** Runs in place of the built-in retry. A returned promise keeps the button busy. */
  onRetry?: (() => unknown) | undefined;
}

export interface NullableOption<Nullable> {
  /**
   * Makes `null` an answer, such as "signed out": children run with it, where `Empty` would show.
   * @default false
   */
  nullable?: Nullable | undefined;
}

export type SourceProps<Query, Queries, Optional, Mutations, Nullable> = NullableOption<Nullable> &
  SourceOptions<NoInfer<ResolvedData<Given<Query>, Given<Queries>>>, Optional, Mutations> &
  (OneQuery<Query, Queries> | SeveralQueries<Query, Queries> | NoQuery);
