import { findData } from '../findData.js';
import { isEmptyData } from '../isEmptyData.js';
import type { Source, SourceAdapter } from '../sourceState.js';
import { hasKey } from '../tuple.js';
import { isEmptyResult, readGraphQL } from './graphql.js';

interface UrqlState {
  error?: object;
  fetching: boolean;
  stale: boolean;
  hasNext?: boolean;
  operation?: { kind: string; key: number };
}

type Execute = (context: { requestPolicy: 'network-only' }) => unknown;

interface Memo {
  execute: Execute;
  operation: UrqlState['operation'];
  isPaused?: boolean;
  /** The last answer, for as long as it may be this query's. */
  answer?: Source;
}

/** Queries, subscriptions and mutations of urql. */
export const urql: SourceAdapter<[UrqlState, Execute], Memo> = {
  matches: (value) => Array.isArray(value) && hasKey(value[0], 'fetching'),
  read([state, execute], previous) {
    const { fetching, stale, operation } = state;
    const last = previous?.memo;
    const found = findData(state);
    // Before any answer, empty data is a default that the app put there.
    const data = operation || !isEmptyData(found) ? found : undefined;

    // `execute` changes at once with the variables, the client or `pause`. The rest waits for an answer.
    const hasChanged = last && execute !== last.execute;
    const isUnanswered = operation === last?.operation;
    const isPaused = !fetching && isUnanswered && (hasChanged ? !last.isPaused : last?.isPaused);
    const isPlaceholder =
      fetching && isUnanswered && (!last || hasChanged || previous.isPlaceholder);

    // Only a pause and its end leave the query the same; a new client is another person's cache.
    const isSameQuery =
      operation?.key === last?.operation?.key && (!hasChanged || isPaused || last.isPaused);
    const earlier = isSameQuery ? last?.answer : undefined;

    const isStreaming = operation?.kind === 'query' && state.hasNext;
    // A subscription that has ended says `fetching` for ever.
    const isFetching =
      operation?.kind === 'subscription' ? isPlaceholder : fetching || stale || isStreaming;
    const source = isPlaceholder
      ? readGraphQL(data, undefined, true, earlier)
      : readGraphQL(data, state.error, !!isFetching, earlier);

    return {
      ...source,
      isPlaceholder: isPlaceholder || (isStreaming && isEmptyResult(data)),
      isSameRequest: !hasChanged,
      // A mutation's tuple looks the same, and calling it would send the mutation.
      retry:
        operation && operation.kind !== 'mutation'
          ? () => execute({ requestPolicy: 'network-only' })
          : undefined,
      memo: {
        execute,
        operation,
        isPaused,
        answer: fetching || isPaused ? earlier : source,
      },
    };
  },
};
