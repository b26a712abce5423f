// Each hook is written inline in each way in, where the compiler infers in both directions.
import type { TypedDocumentNode } from '@apollo/client';
import * as apollo4 from '@apollo/client/react';
import {
  createApi,
  fetchBaseQuery,
  type InfiniteData as RtkInfiniteData,
} from '@reduxjs/toolkit/query/react';
import {
  useInfiniteQuery,
  useQuery,
  useSuspenseInfiniteQuery,
  useSuspenseQuery,
  type InfiniteData,
} from '@tanstack/react-query';
import { createTRPCReact } from '@trpc/react-query';
import { initTRPC } from '@trpc/server';
import { useRequest } from 'ahooks';
import * as apollo3 from 'apollo-client-3';
import { AsyncView, renderAsyncStatus, useAsyncState, withAsyncView } from 'async-state-views';
import useAxios from 'axios-hooks';
import { atom, useAtomValue } from 'jotai';
import { loadable } from 'jotai/utils';
import * as asyncHook from 'react-async-hook';
import * as reactQuery3 from 'react-query';
import { useFetcher } from 'react-router';
import { useAsync, useAsyncFn, useAsyncRetry } from 'react-use';
import useSWR from 'swr';
import useSWRImmutable from 'swr/immutable';
import useSWRInfinite from 'swr/infinite';
import useSWRSubscription, { type SWRSubscriptionOptions } from 'swr/subscription';
import * as tanstack4 from 'tanstack-query-4';
import * as urql from 'urql';
import { expectTypeOf } from 'vitest';

type User = { name: string };
type Root = { user: User };
type RtkPages = RtkInfiniteData<User, number>;

declare const getUser: () => Promise<User>;
declare const subscribe: (key: string, options: SWRSubscriptionOptions<User, Error>) => () => void;
declare const document: TypedDocumentNode<Root, Record<string, never>>;
declare const queryRef: apollo4.QueryRef<Root>;
declare function dataOf<State>(
  state: State,
): State extends { status: 'success'; data: infer Data } ? Data : never;

const user = { queryKey: ['user'], queryFn: getUser };
const pages = { ...user, initialPageParam: 0, getNextPageParam: () => 1 };
const userAtom = loadable(atom(getUser));
const server = initTRPC.create();
const _router = server.router({ user: server.procedure.query(getUser) });
const trpc = createTRPCReact<typeof _router>();
const api = createApi({
  baseQuery: fetchBaseQuery(),
  endpoints: (build) => ({
    user: build.query<User, void>({ query: () => '' }),
    pages: build.infiniteQuery<User, void, number>({
      query: () => '',
      infiniteQueryOptions: pages,
    }),
  }),
});

const One = withAsyncView((_props: { data: User }) => null);
const Many = withAsyncView((_props: { data: User[] }) => null);
const OfRoot = withAsyncView((_props: { data: Root }) => null);
const Paged = withAsyncView((_props: { data: { pages: User[] } }) => null);

export function TanStack() {
  return [
    <AsyncView query={useQuery(user)}>
      {(data) => expectTypeOf(data).toEqualTypeOf<User>()}
    </AsyncView>,
    expectTypeOf(dataOf(useAsyncState({ query: useQuery(user) }))).toEqualTypeOf<User>(),
    renderAsyncStatus(useQuery(user), {
      isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<User>(),
    }),
    <One query={useQuery(user)} />,
    <AsyncView query={useSuspenseQuery(user)}>
      {(data) => expectTypeOf(data).toEqualTypeOf<User>()}
    </AsyncView>,
    expectTypeOf(dataOf(useAsyncState({ query: useSuspenseQuery(user) }))).toEqualTypeOf<User>(),
    renderAsyncStatus(useSuspenseQuery(user), {
      isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<User>(),
    }),
    <One query={useSuspenseQuery(user)} />,
    <AsyncView query={useInfiniteQuery(pages)}>
      {(data) => expectTypeOf(data).toEqualTypeOf<InfiniteData<User, number>>()}
    </AsyncView>,
    expectTypeOf(dataOf(useAsyncState({ query: useInfiniteQuery(pages) }))).toEqualTypeOf<
      InfiniteData<User, number>
    >(),
    renderAsyncStatus(useInfiniteQuery(pages), {
      isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<InfiniteData<User, number>>(),
    }),
    <Paged query={useInfiniteQuery(pages)} />,
    <AsyncView query={useSuspenseInfiniteQuery(pages)}>
      {(data) => expectTypeOf(data).toEqualTypeOf<InfiniteData<User, number>>()}
    </AsyncView>,
    expectTypeOf(dataOf(useAsyncState({ query: useSuspenseInfiniteQuery(pages) }))).toEqualTypeOf<
      InfiniteData<User, number>
    >(),
    renderAsyncStatus(useSuspenseInfiniteQuery(pages), {
      isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<InfiniteData<User, number>>(),
    }),
    <Paged query={useSuspenseInfiniteQuery(pages)} />,
    <AsyncView query={tanstack4.useQuery(user)}>
      {(data) => expectTypeOf(data).toEqualTypeOf<User>()}
    </AsyncView>,
    expectTypeOf(dataOf(useAsyncState({ query: tanstack4.useQuery(user) }))).toEqualTypeOf<User>(),
    renderAsyncStatus(tanstack4.useQuery(user), {
      isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<User>(),
    }),
    <One query={tanstack4.useQuery(user)} />,
    <AsyncView query={reactQuery3.useQuery(user)}>
      {(data) => expectTypeOf(data).toEqualTypeOf<User>()}
    </AsyncView>,
    expectTypeOf(
      dataOf(useAsyncState({ query: reactQuery3.useQuery(user) })),
    ).toEqualTypeOf<User>(),
    renderAsyncStatus(reactQuery3.useQuery(user), {
      isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<User>(),
    }),
    <One query={reactQuery3.useQuery(user)} />,
  ];
}

export function Swr() {
  return [
    <AsyncView query={useSWR('a', getUser)}>
      {(data) => expectTypeOf(data).toEqualTypeOf<User>()}
    </AsyncView>,
    expectTypeOf(dataOf(useAsyncState({ query: useSWR('a', getUser) }))).toEqualTypeOf<User>(),
    renderAsyncStatus(useSWR('a', getUser), {
      isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<User>(),
    }),
    <One query={useSWR('a', getUser)} />,
    <AsyncView query={useSWRImmutable('a', getUser)}>
      {(data) => expectTypeOf(data).toEqualTypeOf<User>()}
    </AsyncView>,
    expectTypeOf(
      dataOf(useAsyncState({ query: useSWRImmutable('a', getUser) })),
    ).toEqualTypeOf<User>(),
    renderAsyncStatus(useSWRImmutable('a', getUser), {
      isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<User>(),
    }),
    <One query={useSWRImmutable('a', getUser)} />,
    <AsyncView query={useSWRInfinite(() => 'a', getUser)}>
      {(data) => expectTypeOf(data).toEqualTypeOf<User[]>()}
    </AsyncView>,
    expectTypeOf(
      dataOf(useAsyncState({ query: useSWRInfinite(() => 'a', getUser) })),
    ).toEqualTypeOf<User[]>(),
    renderAsyncStatus(
      useSWRInfinite(() => 'a', getUser),
      { isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<User[]>() },
    ),
    <Many query={useSWRInfinite(() => 'a', getUser)} />,
    <AsyncView query={useSWRSubscription('a', subscribe)}>
      {(data) => expectTypeOf(data).toEqualTypeOf<User>()}
    </AsyncView>,
    expectTypeOf(
      dataOf(useAsyncState({ query: useSWRSubscription('a', subscribe) })),
    ).toEqualTypeOf<User>(),
    renderAsyncStatus(useSWRSubscription('a', subscribe), {
      isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<User>(),
    }),
    <One query={useSWRSubscription('a', subscribe)} />,
  ];
}

export function Apollo() {
  return [
    <AsyncView query={apollo4.useQuery(document)}>
      {(data) => expectTypeOf(data).toEqualTypeOf<Root>()}
    </AsyncView>,
    expectTypeOf(
      dataOf(useAsyncState({ query: apollo4.useQuery(document) })),
    ).toEqualTypeOf<Root>(),
    renderAsyncStatus(apollo4.useQuery(document), {
      isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<Root>(),
    }),
    <OfRoot query={apollo4.useQuery(document)} />,
    <AsyncView query={apollo4.useLazyQuery(document)}>
      {(data) => expectTypeOf(data).toEqualTypeOf<Root>()}
    </AsyncView>,
    expectTypeOf(
      dataOf(useAsyncState({ query: apollo4.useLazyQuery(document) })),
    ).toEqualTypeOf<Root>(),
    renderAsyncStatus(apollo4.useLazyQuery(document), {
      isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<Root>(),
    }),
    <OfRoot query={apollo4.useLazyQuery(document)} />,
    <AsyncView query={apollo4.useSuspenseQuery(document)}>
      {(data) => expectTypeOf(data).toEqualTypeOf<Root>()}
    </AsyncView>,
    expectTypeOf(
      dataOf(useAsyncState({ query: apollo4.useSuspenseQuery(document) })),
    ).toEqualTypeOf<Root>(),
    renderAsyncStatus(apollo4.useSuspenseQuery(document), {
      isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<Root>(),
    }),
    <OfRoot query={apollo4.useSuspenseQuery(document)} />,
    <AsyncView query={apollo4.useReadQuery(queryRef)}>
      {(data) => expectTypeOf(data).toEqualTypeOf<Root>()}
    </AsyncView>,
    expectTypeOf(
      dataOf(useAsyncState({ query: apollo4.useReadQuery(queryRef) })),
    ).toEqualTypeOf<Root>(),
    renderAsyncStatus(apollo4.useReadQuery(queryRef), {
      isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<Root>(),
    }),
    <OfRoot query={apollo4.useReadQuery(queryRef)} />,
    <AsyncView query={apollo4.useSubscription(document)}>
      {(data) => expectTypeOf(data).toEqualTypeOf<Root>()}
    </AsyncView>,
    expectTypeOf(
      dataOf(useAsyncState({ query: apollo4.useSubscription(document) })),
    ).toEqualTypeOf<Root>(),
    renderAsyncStatus(apollo4.useSubscription(document), {
      isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<Root>(),
    }),
    <OfRoot query={apollo4.useSubscription(document)} />,
    <AsyncView query={apollo3.useQuery(document)}>
      {(data) => expectTypeOf(data).toEqualTypeOf<Root>()}
    </AsyncView>,
    expectTypeOf(
      dataOf(useAsyncState({ query: apollo3.useQuery(document) })),
    ).toEqualTypeOf<Root>(),
    renderAsyncStatus(apollo3.useQuery(document), {
      isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<Root>(),
    }),
    <OfRoot query={apollo3.useQuery(document)} />,
    <AsyncView query={apollo3.useSuspenseQuery(document)}>
      {(data) => expectTypeOf(data).toEqualTypeOf<Root>()}
    </AsyncView>,
    expectTypeOf(
      dataOf(useAsyncState({ query: apollo3.useSuspenseQuery(document) })),
    ).toEqualTypeOf<Root>(),
    renderAsyncStatus(apollo3.useSuspenseQuery(document), {
      isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<Root>(),
    }),
    <OfRoot query={apollo3.useSuspenseQuery(document)} />,
    <AsyncView query={apollo3.useSubscription(document)}>
      {(data) => expectTypeOf(data).toEqualTypeOf<Root>()}
    </AsyncView>,
    expectTypeOf(
      dataOf(useAsyncState({ query: apollo3.useSubscription(document) })),
    ).toEqualTypeOf<Root>(),
    renderAsyncStatus(apollo3.useSubscription(document), {
      isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<Root>(),
    }),
    <OfRoot query={apollo3.useSubscription(document)} />,
  ];
}

export function Rtk() {
  return [
    <AsyncView query={api.useUserQuery()}>
      {(data) => expectTypeOf(data).toEqualTypeOf<User>()}
    </AsyncView>,
    expectTypeOf(dataOf(useAsyncState({ query: api.useUserQuery() }))).toEqualTypeOf<User>(),
    renderAsyncStatus(api.useUserQuery(), {
      isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<User>(),
    }),
    <One query={api.useUserQuery()} />,
    <AsyncView query={api.useLazyUserQuery()}>
      {(data) => expectTypeOf(data).toEqualTypeOf<User>()}
    </AsyncView>,
    expectTypeOf(dataOf(useAsyncState({ query: api.useLazyUserQuery() }))).toEqualTypeOf<User>(),
    renderAsyncStatus(api.useLazyUserQuery(), {
      isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<User>(),
    }),
    <One query={api.useLazyUserQuery()} />,
    <AsyncView query={api.endpoints.user.useQueryState()}>
      {(data) => expectTypeOf(data).toEqualTypeOf<User>()}
    </AsyncView>,
    expectTypeOf(
      dataOf(useAsyncState({ query: api.endpoints.user.useQueryState() })),
    ).toEqualTypeOf<User>(),
    renderAsyncStatus(api.endpoints.user.useQueryState(), {
      isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<User>(),
    }),
    <One query={api.endpoints.user.useQueryState()} />,
    <AsyncView query={api.usePagesInfiniteQuery()}>
      {(data) => expectTypeOf(data).toEqualTypeOf<RtkPages>()}
    </AsyncView>,
    expectTypeOf(
      dataOf(useAsyncState({ query: api.usePagesInfiniteQuery() })),
    ).toEqualTypeOf<RtkPages>(),
    renderAsyncStatus(api.usePagesInfiniteQuery(), {
      isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<RtkPages>(),
    }),
    <Paged query={api.usePagesInfiniteQuery()} />,
  ];
}

export function Urql() {
  return [
    <AsyncView query={urql.useQuery({ query: document })}>
      {(data) => expectTypeOf(data).toEqualTypeOf<Root>()}
    </AsyncView>,
    expectTypeOf(
      dataOf(useAsyncState({ query: urql.useQuery({ query: document }) })),
    ).toEqualTypeOf<Root>(),
    renderAsyncStatus(urql.useQuery({ query: document }), {
      isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<Root>(),
    }),
    <OfRoot query={urql.useQuery({ query: document })} />,
    <AsyncView query={urql.useSubscription({ query: document })}>
      {(data) => expectTypeOf(data).toEqualTypeOf<Root>()}
    </AsyncView>,
    expectTypeOf(
      dataOf(useAsyncState({ query: urql.useSubscription({ query: document }) })),
    ).toEqualTypeOf<Root>(),
    renderAsyncStatus(urql.useSubscription({ query: document }), {
      isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<Root>(),
    }),
    <OfRoot query={urql.useSubscription({ query: document })} />,
  ];
}

export function Others() {
  return [
    <AsyncView query={useAsync(getUser)}>
      {(data) => expectTypeOf(data).toEqualTypeOf<User>()}
    </AsyncView>,
    expectTypeOf(dataOf(useAsyncState({ query: useAsync(getUser) }))).toEqualTypeOf<User>(),
    renderAsyncStatus(useAsync(getUser), {
      isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<User>(),
    }),
    <One query={useAsync(getUser)} />,
    <AsyncView query={useAsyncRetry(getUser)}>
      {(data) => expectTypeOf(data).toEqualTypeOf<User>()}
    </AsyncView>,
    expectTypeOf(dataOf(useAsyncState({ query: useAsyncRetry(getUser) }))).toEqualTypeOf<User>(),
    renderAsyncStatus(useAsyncRetry(getUser), {
      isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<User>(),
    }),
    <One query={useAsyncRetry(getUser)} />,
    <AsyncView query={useAsyncFn(getUser)}>
      {(data) => expectTypeOf(data).toEqualTypeOf<User>()}
    </AsyncView>,
    expectTypeOf(dataOf(useAsyncState({ query: useAsyncFn(getUser) }))).toEqualTypeOf<User>(),
    renderAsyncStatus(useAsyncFn(getUser), {
      isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<User>(),
    }),
    <One query={useAsyncFn(getUser)} />,
    <AsyncView query={useRequest(getUser)}>
      {(data) => expectTypeOf(data).toEqualTypeOf<User>()}
    </AsyncView>,
    expectTypeOf(dataOf(useAsyncState({ query: useRequest(getUser) }))).toEqualTypeOf<User>(),
    renderAsyncStatus(useRequest(getUser), {
      isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<User>(),
    }),
    <One query={useRequest(getUser)} />,
    <AsyncView query={useAxios<User>('/user')}>
      {(data) => expectTypeOf(data).toEqualTypeOf<User>()}
    </AsyncView>,
    expectTypeOf(dataOf(useAsyncState({ query: useAxios<User>('/user') }))).toEqualTypeOf<User>(),
    renderAsyncStatus(useAxios<User>('/user'), {
      isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<User>(),
    }),
    <One query={useAxios<User>('/user')} />,
    <AsyncView query={asyncHook.useAsync(getUser, [])}>
      {(data) => expectTypeOf(data).toEqualTypeOf<User>()}
    </AsyncView>,
    expectTypeOf(
      dataOf(useAsyncState({ query: asyncHook.useAsync(getUser, []) })),
    ).toEqualTypeOf<User>(),
    renderAsyncStatus(asyncHook.useAsync(getUser, []), {
      isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<User>(),
    }),
    <One query={asyncHook.useAsync(getUser, [])} />,
    <AsyncView query={useAtomValue(userAtom)}>
      {(data) => expectTypeOf(data).toEqualTypeOf<User>()}
    </AsyncView>,
    expectTypeOf(dataOf(useAsyncState({ query: useAtomValue(userAtom) }))).toEqualTypeOf<User>(),
    renderAsyncStatus(useAtomValue(userAtom), {
      isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<User>(),
    }),
    <One query={useAtomValue(userAtom)} />,
    <AsyncView query={trpc.user.useQuery()}>
      {(data) => expectTypeOf(data).toEqualTypeOf<User>()}
    </AsyncView>,
    expectTypeOf(dataOf(useAsyncState({ query: trpc.user.useQuery() }))).toEqualTypeOf<User>(),
    renderAsyncStatus(trpc.user.useQuery(), {
      isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<User>(),
    }),
    <One query={trpc.user.useQuery()} />,
    <AsyncView query={useFetcher<User>()}>
      {(data) => expectTypeOf(data).toEqualTypeOf<User>()}
    </AsyncView>,
    expectTypeOf(dataOf(useAsyncState({ query: useFetcher<User>() }))).toEqualTypeOf<User>(),
    renderAsyncStatus(useFetcher<User>(), {
      isEmpty: (data) => expectTypeOf(data).toEqualTypeOf<User>(),
    }),
    <One query={useFetcher<User>()} />,
  ];
}

export function WrongData() {
  return [
    // @ts-expect-error The query has one user.
    <Many query={apollo4.useQuery(document)} />,
    // @ts-expect-error So has this one.
    <Many query={useAsync(getUser)} />,
  ];
}
