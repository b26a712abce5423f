import { findData } from '../findData.js';
import { isSameJson } from '../isSameJson.js';
import type { SourceAdapter } from '../sourceState.js';
import { hasKey, stateOf } from '../tuple.js';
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
  refetch?: () => unknown;
  restart?: () => void;
  reset?: () => void;
}

// Values of `networkStatus`.
const fetchingMore = 3;
const refetching = 4;
const polling = 6;
const streaming = 9;

/** Queries of every kind, subscriptions and mutations of Apollo Client 3 and 4. */
export const apollo: SourceAdapter<ApolloState | [unknown, ApolloState], Variables> = {
  matches(value) {
    const has = (key: string) => hasKey(stateOf(value), key);
    return (
      has('networkStatus') || (has('called') && has('client')) || (has('restart') && has('loading'))
    );
  },
  read(result, previous) {
    const state = stateOf(result);
    const { error, networkStatus, dataState, variables, restart } = state;
    const { loading = networkStatus === streaming } = state;
    // Whatever a query has for data then is a default that the app put there.
    const data = dataState === 'empty' || state.called === false ? undefined : findData(state);
    // A query loses its data as it refetches only when the store was reset, as for another user.
    const isReset = loading && previous?.hasData && state.data === undefined && 'data' in state;
    const isRepeat = (networkStatus === refetching || networkStatus === polling) && !isReset;

    // The earlier state matters only around a failure, so a healthy render compares nothing.
    // A subscription loads anew for new variables; a suspense query gives no sign of them.
    const isSameQuery =
      (error || (isRepeat && previous?.error)) &&
      !previous?.isPlaceholder &&
      (variables ? isSameJson(variables, previous?.memo) : restart);
    // A first answer or a stream that has brought nothing so far.
    const isStillEmpty =
      (networkStatus === streaming || (loading && !isRepeat && !dataState)) && isEmptyResult(data);

    return {
      ...readGraphQL(data, error, loading, isSameQuery ? previous : undefined),
      ...(networkStatus === fetchingMore && !error && { failure: 'next-page' }),
      isPlaceholder: dataState === 'partial' || isStillEmpty,
      isSameRequest: restart ? undefined : isRepeat,
      retry: state.refetch ?? restart,
      reset: state.reset,
      memo: variables,
    };
  },
};
