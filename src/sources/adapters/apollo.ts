import { isAlike } from '../isAlike.js';
import type { SourceAdapter } from '../sourceState.js';
import { readGraphQL } from './graphql.js';
import { hasKey, stateOf } from '../tuple.js';

type Variables = Record<string, unknown>;

interface ApolloState {
  data?: unknown;
  error?: object;
  loading?: boolean;
  networkStatus?: number;
  dataState?: string;
  variables?: Variables;
  refetch?: () => unknown;
  reset?: () => void;
}

const refetching = 4;
const polling = 6;
const maxVariableDepth = 20;

/** Queries, lazy queries and mutations of Apollo Client 3 and 4. */
export const apollo: SourceAdapter<ApolloState | [unknown, ApolloState], Variables> = {
  matches(value) {
    const state = stateOf(value);
    return hasKey(state, 'networkStatus') || (hasKey(state, 'called') && hasKey(state, 'client'));
  },
  read(result, previous) {
    const state = stateOf(result);
    const { data, error, loading = false, networkStatus, dataState, variables } = state;
    // The earlier state matters only around a failure, so a healthy render compares nothing.
    const hasSameVariables =
      (error || previous?.error) && isAlike(variables, previous?.memo, maxVariableDepth);

    return {
      ...readGraphQL(data, error, loading, hasSameVariables ? previous : undefined),
      isPlaceholder: dataState === 'partial',
      isSameRequest: networkStatus === refetching || networkStatus === polling,
      retry: state.refetch,
      reset: state.reset,
      memo: variables,
    };
  },
};
