import { findData } from '../findData.js';
import { findError } from '../findError.js';
import { isSameJson } from '../isSameJson.js';
import type { BuiltInAdapter } from '../sourceState.js';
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

/** Queries of every kind, subscriptions and mutations of Apollo Client 3 and 4. */
export const apollo: BuiltInAdapter<ApolloState, never> = {
  library: 'apollo',
  read(state, previous) {
    const { networkStatus, dataState, variables, restart } = state;
    // 8 says that there is an error, which the app may have renamed.
    const error = networkStatus === 8 ? (findError(state) as object) : state.error;
    const isRefetchOrPoll = networkStatus === 4 || networkStatus === 6;
    const isStreaming = networkStatus === 9;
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
      // 3 is `fetchMore`.
      ...(networkStatus === 3 && !error && { failure: 'next-page' }),
      isPlaceholder: dataState === 'partial' || isStillEmpty,
      isSameRequest: restart ? undefined : isRepeat,
      retry: state.refetch ?? restart,
      reset: state.reset,
    };
  },
};
