type AnyFunction = (...args: never[]) => unknown;

/**
 * Result types that keep their data somewhere other than `data`. Augment it beside a custom adapter:
 * `interface CustomResults<Data> { resource: Resource<Data> }`.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars
export interface CustomResults<Data> {}

type CustomResult<Data> = CustomResults<Data>[keyof CustomResults<Data>];

/** Every supported library has one of these, and the data itself is unlikely to. */
type ActivityFlag =
  'isLoading' | 'loading' | 'isFetching' | 'fetching' | 'isValidating' | 'isMutating' | 'isIdle';

type StateObject<Data> = { data?: Data | undefined } & {
  [Flag in ActivityFlag]: Record<Flag, boolean | undefined>;
}[ActivityFlag];

/** What a data hook returns: an object, or a tuple of that object and a function. */
export type AsyncResult<Data = unknown> =
  | StateObject<Data>
  | readonly [StateObject<Data>, AnyFunction]
  | readonly [AnyFunction, StateObject<Data>, ...unknown[]]
  | CustomResult<Data>;

export type ResultRecord = Readonly<Record<string, AsyncResult>>;
export type ResultGroup = ResultRecord | readonly AsyncResult[];

// Checks, not constraints: a hook that is called inline would infer its data from a constraint.
export type CheckResult<Result> = [Result] extends [AsyncResult] ? unknown : NotAHookResult;
export type CheckGroup<Group> = CheckResult<
  Group extends readonly unknown[] ? Group[number] : Group[keyof Group]
>;

interface NotAHookResult {
  'Pass what each data hook returns, whole': never;
}

export type DataOf<Result> = Exclude<RawDataOf<Result>, undefined>;

type RawDataOf<Result> = Result extends readonly [AnyFunction, infer State, ...unknown[]]
  ? RawDataOf<State>
  : Result extends readonly [infer State, AnyFunction]
    ? RawDataOf<State>
    : Result extends CustomResult<infer Data>
      ? Data
      : 'data' extends keyof Result
        ? Result['data']
        : never;

/** The data that children get: one query's, or that of several in the shape they came in. */
export type ResolvedData<Query, Queries> = [Query] extends [never]
  ? [Queries] extends [never]
    ? undefined
    : { -readonly [Key in keyof Queries]: DataOf<Queries[Key]> }
  : NonNullable<DataOf<Query>>;

/** A result that is known to hold `Data`. */
export type Loaded<Result, Data = DataOf<Result>> = 'data' extends keyof Result
  ? Result & { data: Data }
  : Result;
