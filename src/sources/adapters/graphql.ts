import { isEmptyData, isPlainObject } from '../isEmptyData.js';
import type { Source } from '../sourceState.js';

interface GraphQLError {
  graphQLErrors?: unknown[];
  errors?: unknown[];
}

/**
 * The part of a source state that every GraphQL client shares.
 * `earlier` is the last state, if that was for the same variables.
 */
export function readGraphQL(
  data: unknown,
  error: GraphQLError | undefined,
  isFetching: boolean,
  earlier: Source | undefined,
): Source<never> {
  // Nulls beside errors are fields that failed, and still are while they are tried again.
  const hasFailedWhole = (error || (isFetching && earlier?.error)) && isEmptyResult(data);
  const isPartial = !hasFailedWhole && (error?.graphQLErrors ?? error?.errors)?.length;

  return {
    // Clients drop or overwrite their data when a refresh fails; the view must not.
    hasData: hasFailedWhole ? !!earlier?.hasData : data !== undefined,
    data: hasFailedWhole ? earlier?.data : data,
    error,
    isFetching,
    failure: isPartial ? 'partial' : undefined,
    isEmpty: isEmptyResult,
  };
}

export const isEmptyResult = (data: unknown): boolean => hasOnly(data, isEmptyField);

// A record may have a field called `nodes` too. A connection has nothing else to show.
const isEmptyField = (field: unknown): boolean =>
  isPlainObject(field) && Array.isArray(field.edges ?? field.nodes)
    ? hasOnly(field, saysNothing)
    : isEmptyData(field);

const saysNothing = (value: unknown, name: string): boolean =>
  name === 'pageInfo'
    ? !(value as { hasNextPage?: boolean } | null)?.hasNextPage
    : /count|total/i.test(name)
      ? !value
      : isEmptyData(value);

const hasOnly = (data: unknown, test: (value: unknown, name: string) => boolean): boolean =>
  isPlainObject(data)
    ? Object.entries(data).every(([name, value]) => name === '__typename' || test(value, name))
    : isEmptyData(data);
