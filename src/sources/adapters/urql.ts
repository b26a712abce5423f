import { findData } from '../findData.js';
import { isEmptyData } from '../isEmptyData.js';
import type { BuiltInAdapter, Source } from '../sourceState.js';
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
  execute: Execute | undefined;
  operation: UrqlState['operation'];
  isPaused: boolean;
  /** The last answer, for as long as it may be this query's. */
  answer: Source | undefined;
}

/** Queries, subscriptions and mutations of urql. */
export const urql: BuiltInAdapter<UrqlState, Memo, { 1?: Execute }> = {
  library: 'urql',
  read(state, previous, { 1: execute }) {
    const { fetching, stale, operation } = state;
    const last = previous?.memo;
    const found = findData(state);
    // Before any answer, empty data is a default that the app put there.
    const data = 'stale' in state && !operation && isEmptyData(found) ? undefined : found;

    // `execute` changes at once with the variables, the client or `pause`. The rest waits for an answer.
    const hasChanged = execute !== last?.execute;
    const isUnanswered = operation === last?.operation;
    // A change that starts no request is a pause, or the end of one.
    const isPaused =
      !fetching && isUnanswered && !!last && (hasChanged ? !last.isPaused : last.isPaused);
    const isPlaceholder = fetching && isUnanswered && (hasChanged || previous?.isPlaceholder);

    // Only a pause and its end leave the query the same; a new client is another person's cache.
    const isSameQuery =
      operation?.key === last?.operation?.key && (!hasChanged || isPaused || last?.isPaused);
    const earlier = isSameQuery ? last?.answer : undefined;

    const isStreaming = operation?.kind === 'query' && state.hasNext;
    // A subscription that has ended says `fetching` for ever.
    const isFetching =
      operation?.kind === 'subscription' ? isPlaceholder : fetching || stale || isStreaming;
    const source = readGraphQL(
      data,
      isPlaceholder ? undefined : state.error,
      !!isFetching,
      earlier,
    );

    return {
      ...source,
      isPlaceholder: isPlaceholder || (isStreaming && isEmptyResult(data)),
      isSameRequest: !hasChanged,
      // A mutation's tuple looks the same, and calling it would send the mutation.
      retry:
        execute && operation && operation.kind !== 'mutation'
          ? () => execute({ requestPolicy: 'network-only' })
          : undefined,
      memo: { execute, operation, isPaused, answer: fetching || isPaused ? earlier : source },
    };
  },
};
