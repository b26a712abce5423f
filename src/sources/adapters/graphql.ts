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
  error: unknown,
  isFetching: boolean,
  earlier: Source | undefined,
): Source<never> {
  // Nulls beside errors are fields that failed, and still are while they are tried again.
  const hasFailedWhole = (error || (isFetching && earlier?.error)) && isEmptyResult(data);
  // Apollo Client 3 keeps the last answer when the new one has no data at all.
  const isLastAnswer = earlier?.hasData && earlier.data === data && earlier.failure !== 'partial';
  const isPartial = !hasFailedWhole && !isLastAnswer && hasFieldErrors(error);

  return {
    // Clients drop or overwrite their data when a refresh fails; the view must not.
    hasData: hasFailedWhole ? !!earlier?.hasData : data !== undefined,
    data: hasFailedWhole ? earlier?.data : data,
    isKept: !!hasFailedWhole,
    error,
    isFetching,
    failure: isPartial ? 'partial' : undefined,
    isEmpty: isEmptyResult,
  };
}

export function isEmptyResult(data: unknown): boolean {
  return isPlainObject(data) ? everyField(data, isEmptyField) : isEmptyData(data);
}

/** An error that lists what went wrong with each field, as opposed to a request that failed. */
function hasFieldErrors(error: unknown): boolean {
  const { graphQLErrors, errors } = Object(error) as GraphQLError;
  return !!(graphQLErrors ?? errors)?.length;
}

function isEmptyField(field: unknown): boolean {
  const isConnection = isPlainObject(field) && Array.isArray(field.edges ?? field.nodes);
  // A record may have a field called `nodes` too. A connection has nothing else to show.
  return isConnection ? everyField(field, saysNothing) : isEmptyData(field);
}

function saysNothing(value: unknown, name: string): boolean {
  if (name === 'pageInfo') return !(value as { hasNextPage?: boolean } | null)?.hasNextPage;
  return /count|total/i.test(name) ? !value : isEmptyData(value);
}

function everyField(record: object, test: (value: unknown, name: string) => boolean): boolean {
  return Object.entries(record).every(
    ([name, value]) => name === '__typename' || test(value, name),
  );
}
