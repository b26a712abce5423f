import type { SourceAdapter } from '../sourceState.js';
import { readGraphQL } from './graphql.js';
import { hasKey } from '../tuple.js';

interface UrqlState {
  data?: unknown;
  error?: object;
  fetching: boolean;
  stale: boolean;
  operation?: { kind: string };
}

type Execute = (context: { requestPolicy: 'network-only' }) => unknown;

/** Queries and mutations of urql. */
export const urql: SourceAdapter<[UrqlState, Execute], Execute> = {
  matches: (value) => Array.isArray(value) && hasKey(value[0], 'fetching'),
  read([state, execute], previous) {
    const { data, fetching, stale, operation } = state;
    // The state is the old variables' until the answer comes, but `execute` changes at once.
    const isSameRequest = execute === previous?.memo;
    const isPlaceholder = fetching && !!previous && (!isSameRequest || previous.isPlaceholder);
    const error = isPlaceholder ? undefined : state.error;

    return {
      ...readGraphQL(data, error, fetching || stale, isSameRequest ? previous : undefined),
      isPlaceholder,
      isSameRequest,
      // A mutation's tuple looks the same, and calling it would send the mutation.
      retry:
        operation?.kind === 'query' ? () => execute({ requestPolicy: 'network-only' }) : undefined,
      memo: execute,
    };
  },
};
