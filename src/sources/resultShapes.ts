// The shapes that a result may have, for the compiler.
import type { StatusWord } from './adapters/hook/statusWords.js';

export type AnyFunction = (...args: never[]) => unknown;

/**
 * Result types that keep their data somewhere other than `data`. Augment it beside a custom adapter:
 * `interface CustomResults<Data> { resource: Resource<Data> }`.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars
export interface CustomResults<Data> {}

export type CustomResult<Data> = CustomResults<Data>[keyof CustomResults<Data>];

/** Every supported library has one of these, and the data itself is unlikely to. */
export type ActivityFlag =
  | 'isLoading'
  | 'loading'
  | 'isFetching'
  | 'fetching'
  | 'isValidating'
  | 'isMutating'
  | 'isIdle'
  | 'isPending'
  | 'pending';

export type WordKey = 'status' | 'state' | 'loading';
export type Word = StatusWord | Capitalize<StatusWord> | Uppercase<StatusWord>;

/** Flags that a hook has named in its own way, such as `usersLoading` or `isLoaded`. */
export type OwnFlagName =
  `${string}${BusyWord | Capitalize<BusyWord>}${string}` | 'loaded' | 'isLoaded' | 'hasLoaded';
type BusyWord = 'loading' | 'fetching' | 'saving' | 'submitting';

export type WithOneOf<Key extends string, Value> = { [Name in Key]: Record<Name, Value> }[Key];

type Activity =
  | WithOneOf<ActivityFlag, boolean | undefined>
  | WithOneOf<WordKey, Word>
  | { networkStatus: number };

type StateObject<Data> = Activity &
  (
    | { data: Data | undefined }
    | { [Key in 'data' | 'value' | 'result' | 'results']?: Data | undefined }
  );

type InAnyTuple<State> =
  State | readonly [State, AnyFunction, ...unknown[]] | readonly [AnyFunction, State, ...unknown[]];

/** What a data hook returns: an object with `data`, or a tuple of that object and a function. */
export type AsyncResult<Data = unknown> = InAnyTuple<StateObject<Data>> | CustomResult<Data>;

/** Any result, wherever it keeps its data. */
export type AnyResult =
  | AsyncResult
  | InAnyTuple<Activity | { data: unknown; error: unknown } | { data: unknown; complete: boolean }>
  | { status: string; error: unknown }
  | readonly [data: unknown, loading: boolean, error: unknown, ...unknown[]]
  | readonly [start: AnyFunction, data: unknown, loading: boolean, error: unknown]
  | ActionTuple;

/** What React's `useActionState` returns. */
export type ActionTuple<State = unknown> = readonly [
  state: State,
  action: AnyFunction,
  isPending: boolean,
];

export type ResultRecord = Readonly<Record<string, AnyResult>>;
export type ResultGroup = ResultRecord | readonly AnyResult[];
