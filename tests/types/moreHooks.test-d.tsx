import {
  AsyncView,
  renderAsyncStatus,
  useAsyncState,
  withAsyncView,
  type AsyncViewProps,
} from 'async-state-views';
import { useLiveQuery } from 'dexie-react-hooks';
import { useActionState } from 'react';
import { useFetcher } from 'react-router';
import { expectTypeOf } from 'vitest';

type User = { name: string };

declare const data: User | undefined;
declare const isLoading: boolean;
declare function result<Shape>(): Shape;

const Profile = withAsyncView((_props: { data: User }) => null);

export function Actions() {
  const save = useActionState(async (_last: { error?: string }, _form: FormData) => ({}), {});
  const remove = useActionState(async (): Promise<string | null> => null, null);
  const signIn = result<[(name: string) => void, User | undefined, boolean, Error | undefined]>();
  const signOut = result<[() => void, boolean, Error | undefined]>();
  return [
    <AsyncView mutations={{ save, remove, signIn, signOut, fetcher: useFetcher() }} />,
    <AsyncView mutations={{ save: useActionState(async () => ({ success: true }), null) }} />,
    <AsyncView query={{ data }} mutations={{ save }}>
      {(_user, { mutations }) => <form action={mutations.save[1]} />}
    </AsyncView>,
  ];
}

export function Union() {
  type Request =
    | { status: 'loading'; progress: number }
    | { status: 'error'; message: string }
    | { status: 'success'; data: User };
  return (
    <AsyncView query={result<Request>()}>
      {(user) => expectTypeOf(user).toEqualTypeOf<User>()}
    </AsyncView>
  );
}

export function DataAlone() {
  const users = useLiveQuery(async (): Promise<User[]> => []);
  return [
    <AsyncView query={{ data: users }}>
      {(rows) => expectTypeOf(rows).toEqualTypeOf<User[]>()}
    </AsyncView>,
    <AsyncView queries={{ user: { data } }}>
      {(all) => expectTypeOf(all.user).toEqualTypeOf<User>()}
    </AsyncView>,
    <Profile query={{ data }} />,
    // @ts-expect-error The data itself is no result.
    <AsyncView query={users} />,
    // @ts-expect-error Nor is an object with nothing in it.
    <AsyncView query={{}} />,
  ];
}

export function Methods() {
  const state = useAsyncState({ query: { data, isLoading, retry() {} } });
  if (state.status === 'success') expectTypeOf(state.data).toEqualTypeOf<User>();
  renderAsyncStatus({ data, isLoading, retry() {} });
  return [
    <AsyncView query={{ data, isLoading, retry() {} }}>
      {(user) => expectTypeOf(user).toEqualTypeOf<User>()}
    </AsyncView>,
    <AsyncView query={{ data, isLoading, retry: function () {} }} />,
    <AsyncView queries={{ user: { data, isLoading, retry() {} } }}>
      {(all) => expectTypeOf(all.user).toEqualTypeOf<User>()}
    </AsyncView>,
    <AsyncView optional={{ user: { data, isLoading, retry() {} } }} />,
    <AsyncView mutations={{ save: { isLoading, reset() {} } }} />,
    <Profile query={{ data, isLoading, retry() {} }} />,
  ];
}

export function OwnNames() {
  const shop = result<{ user: User; brands: string[]; loading: boolean; error?: Error }>();
  return (
    <AsyncView
      queries={{
        failed: result<{ user?: User; isLoading: boolean; isFailed: boolean }>(),
        loaded: result<{ user?: User; isLoaded: boolean; isSignedIn: boolean }>(),
        named: result<{ user?: User; userLoading: boolean; userError?: Error }>(),
        shouted: result<{ user?: User; status: 'IDLE' | 'LOADING' | 'LOADED' | 'FAILED' }>(),
        unknown: result<{ user?: User; status: 'loading' | 'archived' }>(),
        advised: { ...shop, data: shop.user },
      }}
    >
      {(all) => expectTypeOf(all).toEqualTypeOf<Record<keyof typeof all, User>>()}
    </AsyncView>
  );
}

/** A team's wrapper hands its own type parameters on. */
export function Wrapper<Query extends object, Queries extends object>(
  props: AsyncViewProps<Query, Queries>,
) {
  return <AsyncView<Query, Queries, Record<never, never>, never> {...props} />;
}

export function SimpleWrapper<Query extends object>(props: AsyncViewProps<Query>) {
  return <AsyncView<Query> {...props} />;
}
