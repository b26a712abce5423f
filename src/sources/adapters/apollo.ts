import { findData } from '../findData.js';
import { findError } from '../findError.js';
import { isSameJson } from '../isSameJson.js';
import type { BuiltInAdapter, Source } from '../sourceState.js';
import { isEmptyResult, readGraphQL } from './graphql.js';

type Variables = Record<string, unknown>;

interface ApolloState {
  data?: unknown;
  error?: object;
  loading?: boolean;
  called?: boolean;
  networkStatus?: number;
  dataState?: string;
  variables?: Variables;
  observable?: object;
  refetch?: () => unknown;
  restart?: () => void;
  reset?: () => void;
}

/** The values of `networkStatus` that matter here, under Apollo's own names. */
const NetworkStatus = { fetchMore: 3, refetch: 4, poll: 6, error: 8, streaming: 9 } as const;

/** Queries of every kind, subscriptions and mutations of Apollo Client 3 and 4. */
export const apollo: BuiltInAdapter<ApolloState, never> = {
  library: 'apollo',
  read(state, previous) {
    const { networkStatus, dataState, variables, restart } = state;
    // The app may have renamed the error.
    const error = networkStatus === NetworkStatus.error ? findError(state) : state.error;
    const isRefetchOrPoll =
      networkStatus === NetworkStatus.refetch || networkStatus === NetworkStatus.poll;
    const isStreaming = networkStatus === NetworkStatus.streaming;
    const { loading = isStreaming } = state;
    const found = findData(state);
    // Whatever a query has for data then is a default that the app put there.
    const data = dataState === 'empty' || state.called === false ? undefined : found;
    // A query loses its data as it refetches only when the store was reset, as for another user.
    const isReset = loading && previous?.hasData && found === undefined;
    const isRepeat = isRefetchOrPoll && !isReset;

    // The earlier state matters only around a failure, so a healthy render compares nothing.
    // A subscription loads anew for new variables; a suspense query gives no sign of them.
    const isSameQuery =
      (error || (isRepeat && previous?.error)) &&
      !previous?.isPlaceholder &&
      previous?.fields?.observable === state.observable &&
      (variables ? isSameJson(variables, previous?.fields?.variables) : restart);
    // A first answer or a stream that has brought nothing so far.
    const isStillEmpty =
      (isStreaming || (loading && !isRepeat && !dataState)) && isEmptyResult(data);

    return {
      ...readGraphQL(data, error, loading, isSameQuery ? previous : undefined),
      isLoadingPage: networkStatus === NetworkStatus.fetchMore && !error,
      isPlaceholder: dataState === 'partial' || isStillEmpty,
      isSameRequest: restart ? isSameSubscription(state, previous) : isRepeat,
      retry: state.refetch ?? restart,
      reset: state.reset,
    };
  },
};

/** Only a subscription of version 3 names its variables. */
function isSameSubscription(state: ApolloState, previous: Source | undefined): boolean | undefined {
  if (!previous?.error || !('variables' in state)) return undefined;
  return isSameJson(state.variables, previous.fields?.variables);
}
