import type { SourceOptions } from '../switch/sourceProps.js';
import type { ViewOptions } from '../switch/createAsyncView.js';

// A record, so that an option added to `AsyncView` and forgotten here is a type error.
const viewOptionNames: Record<
  keyof (ViewOptions & SourceOptions<never, never, never>) | 'nullable',
  true
> = {
  adapters: true,
  compact: true,
  componentProps: true,
  components: true,
  delay: true,
  describeError: true,
  dim: true,
  dropDataOn: true,
  empty: true,
  emptyWhen: true,
  error: true,
  ErrorBoundary: true,
  errorBoundaryProps: true,
  fetching: true,
  fetchingDelay: true,
  hasData: true,
  hasError: true,
  idle: true,
  isEmpty: true,
  isFetching: true,
  isLoading: true,
  label: true,
  loading: true,
  mergeMutationStates: true,
  mergeQueryStates: true,
  minDuration: true,
  mutations: true,
  notice: true,
  nullable: true,
  offline: true,
  onRetry: true,
  onSignIn: true,
  optional: true,
  resetKeys: true,
  showFetching: true,
  showMutations: true,
  size: true,
  slowAfter: true,
  wrap: true,
};

/** Anything that is not ours goes to the query, so options of future versions pass through. */
export function splitProps(
  props: Record<string, unknown>,
): Record<'view' | 'query', Record<string, unknown>> {
  const split = { view: {}, query: {} } as ReturnType<typeof splitProps>;
  for (const [name, value] of Object.entries(props)) {
    split[name in viewOptionNames ? 'view' : 'query'][name] = value;
  }
  return split;
}
