import { useQueries, useQuery } from '@tanstack/react-query';
import {
  AsyncView,
  AsyncViewProvider,
  isEmptyList,
  useAsyncState,
  withAsyncView,
} from 'async-state-views';
import { expectTypeOf } from 'vitest';

type User = { name: string };

declare const getUser: () => Promise<User>;
declare const findUser: () => Promise<User | null>;
declare function result<Shape>(): Shape;

export function Shapes() {
  const query = useQuery({ queryKey: [], queryFn: getUser });
  const { data, ...rest } = query;
  return (
    <AsyncView
      queries={{
        named: result<{ user?: User; isLoading: boolean; isError: unknown; isAdmin?: boolean }>(),
        value: result<{ loading: boolean; error?: Error; value?: User; total: number }>(),
        message: result<{ user: User; isPending: boolean; errorMessage: string; reload(): void }>(),
        word: result<{ user: User; status: 'idle' | 'loading' | 'succeeded' | 'failed' }>(),
        anyWord: result<{ user: User; status: string; error: string | null }>(),
        bare: result<{ data?: User; error?: Error }>(),
        tuple: result<[User | undefined, boolean, Error | undefined]>(),
        renamed: { user: data, ...rest },
        renamedLikeItsOwn: { userData: data, ...rest },
        defaulted: { ...query, data: data ?? { name: '' } },
        mapped: { data, isLoading: false, error: null, retry: query.refetch },
      }}
      mutations={{
        save: result<{ submit(): void; isLoading: boolean; id: number; draft: User }>(),
      }}
    >
      {(all) => expectTypeOf(all).toEqualTypeOf<Record<keyof typeof all, User>>()}
    </AsyncView>
  );
}

export function Unreadable() {
  const twoCandidates = result<{ user: User; teams: string[]; isLoading: boolean }>();
  return [
    // @ts-expect-error Either could be the data.
    <AsyncView query={twoCandidates} />,
    // @ts-expect-error The same in a group.
    <AsyncView queries={{ twoCandidates }} />,
    // @ts-expect-error A pair says nothing of loading.
    <AsyncView query={result<[User, Error]>()} />,
    // @ts-expect-error Nor does a page of rows.
    <AsyncView query={{ data: [], total: 0 }} />,
  ];
}

export function Selections() {
  const first = useQuery({ queryKey: [], queryFn: (): User[] => [], select: (all) => all.at(0) });
  const combined = useQueries({
    queries: [{ queryKey: [], queryFn: getUser }],
    combine: (all) => ({
      data: all.map(({ data }) => data),
      pending: all.some(({ isPending }) => isPending),
    }),
  });
  return [
    <AsyncView queries={{ first }}>
      {(data) => expectTypeOf(data.first).toEqualTypeOf<User | null>()}
    </AsyncView>,
    <AsyncView query={first}>{(data) => expectTypeOf(data).toEqualTypeOf<User>()}</AsyncView>,
    <AsyncView query={combined}>{(data) => expectTypeOf(data).toBeArray()}</AsyncView>,
    <AsyncViewProvider isEmpty={isEmptyList} />,
    <AsyncView query={first} isEmpty={isEmptyList} />,
  ];
}

const Gate = withAsyncView((_props: { data: User | null }) => null, { nullable: true });
const Profile = withAsyncView((_props: { data: User }) => null);

export function Nullable() {
  const query = useQuery({ queryKey: [], queryFn: findUser });
  const state = useAsyncState({ query, nullable: true });
  if (state.status === 'success') expectTypeOf(state.data).toEqualTypeOf<User | null>();
  return [
    <AsyncView query={query} nullable>
      {(user) => expectTypeOf(user).toEqualTypeOf<User | null>()}
    </AsyncView>,
    <Gate query={query} view={{ nullable: true }} />,
    // @ts-expect-error This component cannot take `null`.
    <Profile query={query} view={{ nullable: true }} />,
    // @ts-expect-error It would change the type of every view's children from afar.
    <AsyncViewProvider nullable />,
  ];
}
