import type { RemarkName } from './adapters/hook/findAnswer.js';
import type { StatusWord } from './adapters/hook/statusWords.js';
import type {
  ActionTuple,
  ActivityFlag,
  AnyFunction,
  AnyResult,
  CustomResult,
  OwnFlagName,
  WithOneOf,
  Word,
  WordKey,
} from './resultShapes.js';

export type { AsyncResult, CustomResults, ResultGroup, ResultRecord } from './resultShapes.js';

// Where a result keeps its data: the rule of findData.ts, for the compiler.

type StateOf<Result> = Result extends readonly [AnyFunction, infer Data, boolean, unknown]
  ? { data: Data }
  : Result extends readonly [AnyFunction, infer State, ...unknown[]]
    ? State
    : Result extends readonly [infer State, AnyFunction, ...unknown[]]
      ? Result extends ActionTuple
        ? ActionState<State>
        : State
      : Result extends readonly [infer Data, boolean, ...unknown[]]
        ? { data: Data }
        : Result;

type ActionState<State> = State extends WithOneOf<ActivityFlag, unknown> | { data: unknown }
  ? State
  : { data: State };

type ErrorName = `${'e' | `${string}E`}rr${'' | 'or'}${'' | 's' | 'Message' | 'Msg'}`;
type FlagName = 'loading' | 'pending' | 'status' | 'state' | 'refetch' | 'retry' | 'reset';
type LibraryName =
  | `${string}${'UpdatedAt' | 'TimeStamp' | 'Seq'}`
  | 'errorUpdateCount'
  | `failure${'Count' | 'Reason'}`
  | `${'fetch' | 'network'}Status`
  | `${'current' | 'previous'}Data`
  | 'dataState'
  | 'originalArgs'
  | 'promise'
  | 'trpc'
  | 'variables'
  | 'client'
  | 'observable'
  | 'size'
  | 'requestId'
  | 'endpointName'
  | 'direction'
  | 'operation'
  | 'extensions';
type LibraryMark =
  'isLoadingError' | 'isUninitialized' | 'networkStatus' | 'isValidating' | 'fetching';

type IsFlagName<Key> = Key extends `${'is' | 'has' | 'can'}${infer First}${string}`
  ? First extends Lowercase<First>
    ? false
    : true
  : false;

/** The member of a union that stands for a wait or a failure may say more of it. */
type RemarkOf<State> =
  State extends WithOneOf<WordKey, StatusWord<'busy' | 'failed'>> ? RemarkName : never;

type OtherKey<State, Key extends keyof State = keyof State> = Key extends
  | ErrorName
  | FlagName
  | RemarkOf<State>
  | (LibraryMark & keyof State extends never ? never : LibraryName)
  ? never
  : IsFlagName<Key> extends true
    ? never
    : unknown extends State[Key]
      ? Key
      : [NonNullable<State[Key]>] extends [boolean | AnyFunction]
        ? never
        : Key;

type DataKey<State> = 'data' extends keyof State
  ? 'data'
  : 'value' extends keyof State
    ? 'value'
    : 'result' extends keyof State
      ? 'result'
      : 'results' extends keyof State
        ? 'results'
        : OtherKey<State>;

type DataIn<State> =
  State extends CustomResult<infer Data>
    ? Data
    : 'data' extends keyof State
      ? State['data'] | NoBody<State>
      : State[DataKey<State> & keyof State];

/** A success without a value, as from a `select` that finds nothing, reaches children as `null`. */
type NoBody<State> = State extends { isSuccess: true; data: infer Data }
  ? undefined extends Data
    ? null
    : never
  : never;

export type DataOf<Result> = Exclude<DataIn<StateOf<Result>>, undefined>;

// Checks, not constraints: a hook that is called inline would infer its data from a constraint.

type Several<Key, All = Key> = Key extends unknown ? ([All] extends [Key] ? never : All) : never;
type Rivals<State> = State extends CustomResult<infer _Data> ? never : Several<DataKey<State>>;

/** `{ data?, error? }` and `{ data }` ask nothing of a value, so they are known by their keys. */
type IsResult<Result> = Result extends AnyResult
  ? true
  : 'data' | 'error' extends keyof Result
    ? true
    : [keyof Result, 'data'] extends ['data', keyof Result]
      ? true
      : SaysActivity<Result>;

/** A flag with a name of the hook's own, or a status of which we know some words. */
type SaysActivity<Result> = [
  | Extract<Result[keyof Result & OwnFlagName], boolean>
  | Extract<Result[keyof Result & WordKey], Word>,
] extends [never]
  ? false
  : true;

type Refusal<Result> = [Result] extends [PromiseLike<unknown>]
  ? { 'Read a promise with use() inside an AsyncBoundary': never }
  : { 'Pass what each data hook returns, whole, or { data, isLoading, error, retry }': never };

/** A mutation's data is never shown, so any result will do. */
type CheckState<Result> = false extends IsResult<Result> ? Refusal<Result> : unknown;

export type CheckResult<Result> = [Rivals<StateOf<Result>>] extends [never]
  ? CheckState<Result>
  : false extends IsResult<Result>
    ? Refusal<Result>
    : { 'Say which is the data: pass { data, isLoading, error, retry }': Rivals<StateOf<Result>> };

type MemberOf<Group> = Group extends readonly unknown[] ? Group[number] : Group[keyof Group];

export type CheckGroup<Group> = string extends keyof Group
  ? CheckState<MemberOf<Group>>
  : CheckResult<MemberOf<Group>>;
export type CheckMutations<Group> = CheckState<MemberOf<Group>>;

/** The data that children get: one query's, or that of several in the shape they came in. */
export type ResolvedData<Query, Queries, Nullable = false> = [Query] extends [never]
  ? [Queries] extends [never]
    ? undefined
    : { -readonly [Key in keyof Queries]: DataOf<Queries[Key]> }
  : NonNullable<DataOf<Query>> | (true extends Nullable ? null : never);

/** A result that is known to hold `Data`. */
export type Loaded<Result, Data = DataOf<Result>> = 'data' extends keyof Result
  ? Result & { data: Data }
  : Result;
