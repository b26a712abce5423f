import { useQuery } from '@tanstack/react-query';
import type * as root from 'async-state-views';
import {
  createAsyncBoundary,
  createAsyncView,
  createWithAsyncView,
  tanstackAdapter,
  useErrorView,
  type Adapter,
  type ErrorPanelProps,
} from 'async-state-views/headless';
import { createInfiniteQueryView, createQueryView } from 'async-state-views/tanstack';
import { expectTypeOf } from 'vitest';

const Plain = () => <p />;
function Panel(props: ErrorPanelProps) {
  const { title, action } = useErrorView(props);
  return (
    <p>
      {title} {action && <button {...action.props} />}
    </p>
  );
}
const components = {
  Loader: Plain,
  ErrorPanel: Panel,
  Empty: Plain,
  Notice: Plain,
  Fetching: Plain,
};
declare const storeAdapter: Adapter<{ rows: string[] }>;
const kit = { components, adapters: [tanstackAdapter, storeAdapter] };

const AsyncView = createAsyncView(kit);
expectTypeOf(AsyncView).toEqualTypeOf<typeof root.AsyncView>();
expectTypeOf(createWithAsyncView(kit)).toEqualTypeOf<typeof root.withAsyncView>();
expectTypeOf(createAsyncBoundary(kit)).toEqualTypeOf<typeof root.AsyncBoundary>();

export function Names() {
  return (
    <AsyncView query={useQuery({ queryKey: ['names'], queryFn: async () => ['Ada'] })}>
      {(names) => void expectTypeOf(names).toEqualTypeOf<string[]>()}
    </AsyncView>
  );
}

// @ts-expect-error A kit needs all five views.
createAsyncView({ components: { Loader: Plain }, adapters: [tanstackAdapter] });
// @ts-expect-error It needs its adapters too.
createAsyncView({ components });
// @ts-expect-error An adapter is imported, not named in a string.
createAsyncView({ components, adapters: ['tanstack'] });
createAsyncView({
  ...kit,
  // @ts-expect-error A view cannot need a prop that it is not given.
  components: { ...components, Empty: (_props: { rows: number }) => null },
});

const Get = createQueryView({ queryFn: async () => 1 });
const GetPages = createInfiniteQueryView({
  queryFn: async () => 1,
  initialPageParam: 0,
  getNextPageParam: () => 1,
});

export function useBoth() {
  expectTypeOf(Get.useQuery([], { select: String }).data).toEqualTypeOf<string | undefined>();
  expectTypeOf(GetPages.useInfiniteQuery().data?.pages).toEqualTypeOf<number[] | undefined>();
  // @ts-expect-error A plain query has no pages.
  Get.useInfiniteQuery();
}
