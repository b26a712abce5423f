// Checked by `tsc`, never run. Each `@ts-expect-error` fails the check if the misuse compiles.
import {
  infiniteQueryOptions,
  QueryClient,
  queryOptions,
  skipToken,
  useSuspenseQuery,
} from '@tanstack/react-query';
import { createInfiniteQueryView, createQueryView, s } from 'async-state-views/tanstack';
import { createQueryViews } from 'async-state-views/tanstack/factory';
import * as reactQuery3 from 'react-query';
import { expectTypeOf } from 'vitest';

interface User {
  name: string;
}

declare module 'async-state-views/tanstack' {
  interface QueryExtensions {
    tenant?: string;
    params?: Record<string, string | undefined>;
    searchParams?: URLSearchParams;
  }
}

declare const getUsers: (...parts: unknown[]) => Promise<User[]>;

const Get = createQueryView<[path: string, search?: { page: number }], User[]>({
  queryFn: ({ queryKey: [path, search] }) =>
    getUsers(expectTypeOf(path).toBeString(), search?.page),
});

const Prefixed = createQueryView<[id: number], User[]>({
  queryKey: ['users'],
  queryFn: ({ queryKey, variables }) =>
    getUsers(
      expectTypeOf(variables).toEqualTypeOf<[id: number]>(),
      expectTypeOf(queryKey[0]).toBeUnknown(),
    ),
});

const Inferred = createQueryView({ queryKey: ['all'], queryFn: () => getUsers() });

const Pages = createInfiniteQueryView({
  queryKey: ['pages'],
  initialPageParam: 1,
  queryFn: ({ pageParam }) => getUsers(expectTypeOf(pageParam).toBeNumber()),
  getNextPageParam: (page) => page.length,
});

const Old = createQueryViews(reactQuery3).createQueryView({ queryFn: () => getUsers() });

const Ready = createQueryView(queryOptions({ queryKey: ['all'], queryFn: () => getUsers() }));
const ReadyPages = createInfiniteQueryView(
  infiniteQueryOptions({
    queryKey: ['all'],
    queryFn: ({ pageParam }) => getUsers(pageParam),
    initialPageParam: 1,
    getNextPageParam: () => 2,
  }),
);

export function Components() {
  return [
    <Ready>{(users) => expectTypeOf(users).toEqualTypeOf<User[]>()}</Ready>,
    <ReadyPages>{({ pages }) => expectTypeOf(pages).toEqualTypeOf<User[][]>()}</ReadyPages>,
    <Ready hasViews={false}>
      {(users) => expectTypeOf(users).toEqualTypeOf<User[] | null | undefined>()}
    </Ready>,
    <Ready nullable>{(users) => expectTypeOf(users).toEqualTypeOf<User[] | null>()}</Ready>,
    <Get
      path={({ params, searchParams }) => `${params?.team?.trim()}${searchParams?.getAll('tag')}`}
    />,
    <Get
      path="/users"
      variables={{ page: 1 }}
      select={(users) => users.map(({ name }) => name)}
      refetchInterval={5000}
    >
      {(names, query) => {
        expectTypeOf(query.data).toEqualTypeOf<string[]>();
        return expectTypeOf(names).toEqualTypeOf<string[]>();
      }}
    </Get>,
    <Get path={s`/users/${'id'}`} body={({ tenant }) => ({ page: tenant?.length ?? 0 })} />,
    <Get
      variables={() => ['/users']}
      select={(users) => users.length}
      isEmpty={(count) => expectTypeOf(count).toBeNumber()}
    />,
    <Get variables={['/users']} hasLoading={false}>
      {(users) => expectTypeOf(users).toEqualTypeOf<User[] | undefined>()}
    </Get>,
    <Inferred>{(users) => expectTypeOf(users).toEqualTypeOf<User[]>()}</Inferred>,
    <Old>{(users) => expectTypeOf(users).toEqualTypeOf<User[]>()}</Old>,
    <Pages select={({ pages }) => pages.flat()}>
      {(users, query) => expectTypeOf(users).toEqualTypeOf<User[]>() && query.hasNextPage}
    </Pages>,
    // @ts-expect-error The page is a number.
    <Get path="/users" variables={{ page: '1' }} />,
    // @ts-expect-error The path is a string.
    <Get variables={[1]} />,
    // @ts-expect-error `body` and `variables` name the same place.
    <Get path="/users" body={{ page: 1 }} variables={{ page: 1 }} />,
    // @ts-expect-error This endpoint has no variables.
    <Inferred path="/users" />,
    // @ts-expect-error No such option.
    <Get path="/users" refetchIntervall={5000} />,
  ];
}

export function Hooks() {
  expectTypeOf(Get.use().data).toEqualTypeOf<User[] | undefined>();
  expectTypeOf(Prefixed.use([1], { select: (users) => users.length }).data).toEqualTypeOf<
    number | undefined
  >();
  expectTypeOf(useSuspenseQuery(Prefixed.options([1])).data).toEqualTypeOf<User[]>();
  void new QueryClient().prefetchInfiniteQuery(Pages.options());
  Get.key(['/users']);
  Get.use(['/users'], { queryFn: skipToken });
  // @ts-expect-error The id is a number.
  Prefixed.use(['1']);
}
