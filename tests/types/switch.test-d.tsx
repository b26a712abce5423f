// Checked by `tsc`, never run. Each `@ts-expect-error` fails the check if the misuse compiles.
import type { TypedDocumentNode } from '@apollo/client';
import * as apollo4 from '@apollo/client/react';
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react';
import { useInfiniteQuery, useMutation, useQueries, useQuery } from '@tanstack/react-query';
import * as apollo3 from 'apollo-client-3';
import {
  AsyncView,
  AsyncViewProvider,
  By,
  Loader,
  renderAsyncStatus,
  useAsyncState,
  useMerge,
  withAsyncView,
  type Adapter,
  type AsyncResult,
  type AsyncViewOptions,
  type Messages,
} from 'async-state-views';
import { de } from 'async-state-views/locales/de';
import { ForceAsyncState } from 'async-state-views/testing';
import { Component, createRef, forwardRef, type ReactNode } from 'react';
import * as reactQuery3 from 'react-query';
import useSWR from 'swr';
import useSWRInfinite from 'swr/infinite';
import useSWRMutation from 'swr/mutation';
import * as tanstack4 from 'tanstack-query-4';
import * as urql from 'urql';
import { expectTypeOf } from 'vitest';

interface User {
  name: string;
}

interface Resource<Value> {
  value?: Value;
  phase: 'busy' | 'done';
}

declare module 'async-state-views' {
  interface CustomResults<Data> {
    resource: Resource<Data>;
  }
}

declare const getUser: () => Promise<User>;
declare const findUser: () => Promise<User | null>;
declare const userDocument: TypedDocumentNode<{ user: User }, Record<string, never>>;
declare const resource: Resource<User>;
declare const homeMade: { data: User | null; loading: boolean; error: string | null };
const user = { queryKey: ['user'], queryFn: getUser };
const api = createApi({
  baseQuery: fetchBaseQuery(),
  endpoints: (build) => ({
    user: build.query<User, void>({ query: () => '' }),
    save: build.mutation<User, void>({ query: () => '' }),
  }),
});

export function OneQuery() {
  return (
    <AsyncView
      query={useQuery({ queryKey: [], queryFn: findUser })}
      isEmpty={(data) => expectTypeOf(data).toEqualTypeOf<User>()}
      error={({ query }) => expectTypeOf(query.failureCount).toBeNumber()}
      notice={({ dismiss }) => expectTypeOf(dismiss).toEqualTypeOf<(() => void) | undefined>()}
    >
      {(data, { query, status }) => {
        expectTypeOf(data).toEqualTypeOf<User>();
        expectTypeOf(query.data).toEqualTypeOf<User>();
        return expectTypeOf(status).toEqualTypeOf<'success'>();
      }}
    </AsyncView>
  );
}

export function EveryLibrary() {
  return (
    <AsyncView
      queries={{
        tanstack5: useQuery(user),
        tanstack4: tanstack4.useQuery(user),
        reactQuery3: reactQuery3.useQuery(user),
        pages: useInfiniteQuery({ ...user, initialPageParam: 0, getNextPageParam: () => 1 }),
        swr: useSWR('user', getUser),
        swrPages: useSWRInfinite(() => 'user', getUser),
        apollo4: apollo4.useQuery(userDocument),
        apollo4Lazy: apollo4.useLazyQuery(userDocument),
        apollo3: apollo3.useQuery(userDocument),
        rtk: api.useUserQuery(),
        rtkLazy: api.useLazyUserQuery(),
        urql: urql.useQuery({ query: userDocument }),
        homeMade,
        resource,
      }}
      optional={{ extra: useSWR('user', getUser) }}
      mutations={{
        tanstack: useMutation({ mutationFn: getUser }),
        swr: useSWRMutation('user', getUser),
        apollo: apollo4.useMutation(userDocument),
        rtk: api.useSaveMutation(),
        urql: urql.useMutation(userDocument),
      }}
    >
      {({ pages, ...data }, { optional, mutations }) => {
        expectTypeOf(data).toEqualTypeOf<{
          tanstack5: User;
          tanstack4: User;
          reactQuery3: User;
          swr: User;
          swrPages: User[];
          apollo4: { user: User };
          apollo4Lazy: { user: User };
          apollo3: { user: User };
          rtk: User;
          rtkLazy: User;
          urql: { user: User };
          homeMade: User | null;
          resource: User;
        }>();
        expectTypeOf(pages.pages).toEqualTypeOf<User[]>();
        expectTypeOf(optional).toEqualTypeOf<{ extra: User | undefined }>();
        return expectTypeOf(mutations.tanstack.isPending).toBeBoolean();
      }}
    </AsyncView>
  );
}

export function Lists() {
  return (
    <>
      <AsyncView queries={[useQuery(user), useSWR('n', () => 1 as number)]}>
        {(data) => expectTypeOf(data).toEqualTypeOf<[User, number]>()}
      </AsyncView>
      <AsyncView queries={useQueries({ queries: [1, 2].map(() => user) })}>
        {(data) => expectTypeOf(data).toEqualTypeOf<User[]>()}
      </AsyncView>
      <AsyncView query={urql.useQuery({ query: userDocument })}>
        {(data) => expectTypeOf(data).toEqualTypeOf<{ user: User }>()}
      </AsyncView>
      <AsyncView isLoading={false}>{(data) => expectTypeOf(data).toBeUndefined()}</AsyncView>
    </>
  );
}

export function Misuse() {
  const query = useQuery(user);
  const wrongChild = (data: number) => data;
  const { retry: _retry, ...incomplete } = de;
  // @ts-expect-error A language must have every message.
  const _messages: Messages = incomplete;

  return [
    // @ts-expect-error `query` and `queries` exclude each other.
    <AsyncView query={query} queries={[query]} />,
    // @ts-expect-error The data is no result.
    <AsyncView query={query.data} />,
    // @ts-expect-error Nor is a list of rows.
    <AsyncView query={[{ name: 'ant' }]} />,
    // @ts-expect-error Nor is a promise.
    <AsyncView query={getUser()} />,
    // @ts-expect-error Nor is `undefined`.
    <AsyncView query={undefined} />,
    // @ts-expect-error Nor is a member of `queries` that is data.
    <AsyncView queries={{ query, count: 1 }} />,
    // @ts-expect-error There is nothing to go by.
    <AsyncView />,
    // @ts-expect-error The children want other data.
    <AsyncView query={query}>{wrongChild}</AsyncView>,
    // @ts-expect-error No such view.
    <AsyncView query={query} components={{ Spinner: Loader }} />,
    // @ts-expect-error A provider has no source.
    <AsyncViewProvider query={query} />,
    // @ts-expect-error No such token.
    <AsyncViewProvider theme={{ primary: 'red' }} />,
    // @ts-expect-error No such part.
    <Loader classNames={{ title: '' }} />,
    // @ts-expect-error Success needs real data.
    <ForceAsyncState status="success" />,
  ];
}

const adapter: Adapter<Resource<unknown>> = {
  matches: (value) => 'phase' in value,
  read: ({ value, phase }) => ({
    hasData: phase === 'done',
    data: value,
    isFetching: phase === 'busy',
  }),
};

export function Hooks() {
  const query = useQuery(user);
  const state = useAsyncState({ query, adapters: [adapter] });
  if (state.status === 'success') expectTypeOf(state.data).toEqualTypeOf<User>();
  if (state.status === 'loading') expectTypeOf(state.data).toBeUndefined();

  const both = useAsyncState({ queries: [query, homeMade] });
  if (both.status === 'success') expectTypeOf(both.data).toEqualTypeOf<[User, User | null]>();

  renderAsyncStatus(query, { isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<User>() });
  renderAsyncStatus(
    { query },
    { isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<{ query: User }>() },
  );
  // @ts-expect-error A promise is no result.
  renderAsyncStatus(getUser());

  const { merged, homeMade: kept } = useMerge({
    homeMade,
    save: apollo4.useMutation(userDocument),
  })({
    loading: By.Truthy,
    error: By.Error,
    called: (values) => values.filter(Boolean).length,
  });
  expectTypeOf(kept.data).toEqualTypeOf<User | null>();
  expectTypeOf(merged.loading).toBeBoolean();
  expectTypeOf(merged.called).toBeNumber();
  expectTypeOf<string | AggregateError | null>().toExtend<typeof merged.error>();

  const dependent = useMerge((last, get) => ({ id: get(last, 'query.data.id', 0), query }))({});
  expectTypeOf(dependent.id).toBeNumber();
  // @ts-expect-error The name is taken.
  useMerge({ merged: query });
}

const Profile = withAsyncView(
  forwardRef<HTMLElement, { data: User; title: string }>(() => null),
  { isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<User>() },
);
const Pair = withAsyncView((_props: { data: { a: User; b: User } }) => null);

class Card extends Component<{ data: User; tone: string }> {
  static defaultProps = { tone: 'calm' };
}
const AsyncCard = withAsyncView(Card);

// @ts-expect-error The component would never get its `query`.
withAsyncView((_props: { data: User; query: string }) => null);

type PanelProps<Data> = AsyncViewOptions & {
  query: AsyncResult<Data>;
  children: (data: NonNullable<Data>) => ReactNode;
};

export function Panel<Data>(props: PanelProps<Data>) {
  return <AsyncView size="page" {...props} />;
}

export function Hoc() {
  const nullable = useQuery({ queryKey: [], queryFn: findUser });
  const query = useQuery(user);
  const other = useQuery({ queryKey: [], queryFn: () => 1 });
  return [
    <Profile query={query} title="" ref={createRef<HTMLElement>()} view={{ showFetching: true }} />,
    <Profile data={homeMade.data} isLoading={homeMade.loading} error={homeMade.error} title="" />,
    <Pair queries={{ a: query, b: query }} />,
    <AsyncCard query={nullable} ref={createRef<Card>()} />,
    <Panel query={query}>{(data) => expectTypeOf(data).toEqualTypeOf<User>()}</Panel>,
    // @ts-expect-error Beside another query, `null` reaches the component.
    <Pair queries={{ a: nullable, b: query }} />,
    // @ts-expect-error The component's own props are still required.
    <Profile query={query} />,
    // @ts-expect-error The query has other data.
    <Profile query={other} title="" />,
    // @ts-expect-error A query and flat props exclude each other.
    <Profile query={query} isLoading title="" />,
    // @ts-expect-error One of the queries is missing.
    <Pair queries={{ a: query }} />,
  ];
}
