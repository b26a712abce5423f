import type {
  InfiniteData,
  Query,
  QueryFunctionContext,
  UseInfiniteQueryOptions,
  UseInfiniteQueryResult,
  UseQueryOptions,
  UseQueryResult,
} from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import type { AsyncContext } from '../status/context.js';
import type { Loaded, ResultRecord } from '../sources/resultTypes.js';
import type { NullableOption, SourceOptions } from '../switch/sourceProps.js';
import type { ViewOptions } from '../switch/createAsyncView.js';
import type { KeyFn, QueryExtensions, VariablesInput, VariablesProps } from './keys.js';

type Key = readonly unknown[];

// Only what TanStack Query 4 and 5 type alike is taken from the library; the rest is spelled out.
type Respelled = 'queryKey' | 'queryFn' | 'select' | 'throwOnError' | 'useErrorBoundary';

type Throwing = {
  /** Sends errors to the nearest boundary in place of the panel. */
  throwOnError?: boolean | ((error: Error, query: Query) => boolean);
};

type GetPageParam<Page, Param> = (
  page: Page,
  pages: Page[],
  param: Param,
  params: Param[],
) => Param | null | undefined;

type Paging<Page, Param> = {
  initialPageParam: Param;
  getNextPageParam: GetPageParam<Page, Param>;
  getPreviousPageParam?: GetPageParam<Page, Param>;
};

type PlainOptions<Data> = Omit<UseQueryOptions<Data, Error>, Respelled> & Throwing;
type PagedOptions<Page> = Omit<
  UseInfiniteQueryOptions<Page, Error>,
  Respelled | keyof Paging<never, never>
> &
  Throwing;

/** How the two kinds of query component differ. */
interface Kinds<Fetched, Selected = unknown> {
  plain: {
    options: PlainOptions<Fetched>;
    cached: Fetched;
    result: UseQueryResult<Selected, Error>;
  };
  infinite: {
    options: PagedOptions<Fetched> & Partial<Paging<Fetched, unknown>>;
    cached: InfiniteData<Fetched>;
    result: UseInfiniteQueryResult<Selected, Error>;
  };
}

type Kind = keyof Kinds<unknown>;
type Cached<K extends Kind, Fetched> = Kinds<Fetched>[K]['cached'];
type Result<K extends Kind, Selected> = Kinds<unknown, Selected>[K]['result'];

type CallOptions<K extends Kind, Fetched, Selected> = Kinds<Fetched>[K]['options'] & {
  /** Derives what this caller gets. The cache keeps the whole answer. */
  select?: (data: Cached<K, Fetched>) => Selected;
  /** `skipToken` disables this call. */
  queryFn?: symbol | undefined;
};

type Props<K extends Kind, Variables extends Key, Fetched, Selected> = VariablesProps<Variables> &
  CallOptions<K, Fetched, Selected> &
  ViewOptions<AsyncContext<Result<K, NoInfer<Selected>>>> &
  SourceOptions<NonNullable<NoInfer<Selected>>, ResultRecord, ResultRecord>;

type Children<Data, QueryResult> =
  ReactNode | ((data: NoInfer<Data>, query: NoInfer<QueryResult>) => ReactNode);

type Answer<Data, Nullable> = NonNullable<Data> | (true extends Nullable ? null : never);

type QueryHook<K extends Kind, Variables extends Key, Fetched> = <Selected = Cached<K, Fetched>>(
  variables?: VariablesInput<Variables>,
  options?: CallOptions<K, Fetched, Selected>,
) => Result<K, Selected>;

interface QueryComponent<K extends Kind, Variables extends Key, Fetched, Prefetch> {
  <
    Selected = Cached<K, Fetched>,
    HasLoading extends boolean = true,
    HasViews extends boolean = true,
    Nullable extends boolean = false,
  >(
    props: Props<K, Variables, Fetched, Selected> &
      NullableOption<Nullable> & {
        /**
         * `false` calls the children during the first load, with `data` undefined.
         * @default true
         */
        hasLoading?: HasLoading;
        /**
         * `false` shows no view at all, and calls the children in every state.
         * @default true
         */
        hasViews?: HasViews;
        children?: Children<
          | Answer<Selected, Nullable>
          | (false extends HasLoading | HasViews ? undefined : never)
          | (false extends HasViews ? null : never),
          false extends HasLoading | HasViews
            ? Result<K, Selected>
            : Loaded<Result<K, Selected>, Answer<Selected, Nullable>>
        >;
      },
  ): ReactElement;
  /** The same query as a hook. It shares the component's cache entry. */
  useQuery: QueryHook<K, Variables, Fetched>;
  /** The same as `useQuery`. React Compiler does not take this name for a hook's, so prefer that. */
  use<Selected = Cached<K, Fetched>>(
    variables?: VariablesInput<Variables>,
    options?: CallOptions<K, Fetched, Selected>,
  ): Result<K, Selected>;
  /** The query key, for invalidating. Fewer variables give a prefix, and none the definition's. */
  key(
    variables?: VariablesInput<Variables> | Readonly<Partial<Variables>>,
    extensions?: QueryExtensions,
  ): Key;
  /** The key with the definition's options, for prefetching. */
  options(
    variables?: VariablesInput<Variables>,
    extensions?: QueryExtensions,
  ): Prefetch & { queryKey: Key; queryFn: (context: unknown) => Fetched | Promise<Fetched> };
}

export type QueryView<Variables extends Key, Data> = QueryComponent<
  'plain',
  Variables,
  Data,
  unknown
>;

export type InfiniteQueryView<Variables extends Key, Page, Param = number> = QueryComponent<
  'infinite',
  Variables,
  Page,
  Paging<Page, Param>
> & {
  /** The same query as a hook. It shares the component's cache entry. */
  useInfiniteQuery: QueryHook<'infinite', Variables, Page>;
};

type FetchContext<Variables, QueryKey> = Omit<QueryFunctionContext, 'queryKey' | 'pageParam'> & {
  queryKey: QueryKey;
  /** The caller's variables, with functions of the extensions resolved. */
  variables: Variables;
};

interface Fetcher<Context, Fetched> {
  queryFn?: (context: Context) => Fetched | Promise<Fetched>;
}

/** What `queryOptions()` gives. Its key is whole, so the component takes no variables. */
interface ReadyOptions<Fetched, Cached> {
  queryKey: Key;
  queryFn?: ((context: never) => Fetched | Promise<Fetched>) | symbol | undefined;
  select?: ((data: never) => NoInfer<Cached>) | undefined;
}

// The first two signatures differ because with a prefix the key is no longer just the variables.

export interface CreateQueryView {
  <Variables extends Key = [], Data = unknown>(
    options: { queryKey: Key } & Fetcher<FetchContext<Variables, Key>, Data> &
      PlainOptions<NoInfer<Data>>,
    keyFn?: KeyFn<Variables>,
  ): QueryView<Variables, Data>;
  <Variables extends Key = [], Data = unknown>(
    options: { queryKey?: never } & Fetcher<FetchContext<Variables, Variables>, Data> &
      PlainOptions<NoInfer<Data>>,
    keyFn?: KeyFn<Variables>,
  ): QueryView<Variables, Data>;
  <Data>(options: ReadyOptions<Data, Data>): QueryView<[], Data>;
}

type PagedDefinition<Context, Page, Param> = Fetcher<Context & { pageParam: Param }, Page> &
  Paging<Page, Param> &
  PagedOptions<NoInfer<Page>>;

export interface CreateInfiniteQueryView {
  <Variables extends Key = [], Page = unknown, Param = number>(
    options: { queryKey: Key } & PagedDefinition<FetchContext<Variables, Key>, Page, Param>,
    keyFn?: KeyFn<Variables>,
  ): InfiniteQueryView<Variables, Page, Param>;
  <Variables extends Key = [], Page = unknown, Param = number>(
    options: { queryKey?: never } & PagedDefinition<
      FetchContext<Variables, Variables>,
      Page,
      Param
    >,
    keyFn?: KeyFn<Variables>,
  ): InfiniteQueryView<Variables, Page, Param>;
  <Page, Param>(
    options: ReadyOptions<Page, InfiniteData<Page>> & { initialPageParam: Param },
  ): InfiniteQueryView<[], Page, Param>;
}
