import { isPlainObject } from '../isEmptyData.js';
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
): Source {
  // Nulls beside errors are fields that failed, and still are while they are tried again.
  const hasFailedWhole = (error || (isFetching && earlier?.error)) && isEmptyResult(data);
  const state = { hasData: data !== undefined, data, error, isFetching, isEmpty: isEmptyResult };

  if (hasFailedWhole) {
    // Clients drop or overwrite their data when a refresh fails; the view must not.
    return { ...state, hasData: !!earlier?.hasData && !earlier.isPlaceholder, data: earlier?.data };
  }
  return (error?.graphQLErrors ?? error?.errors)?.length ? { ...state, failure: 'partial' } : state;
}

function isEmptyResult(data: unknown): boolean {
  return Object.entries(data ?? {}).every(
    ([name, field]) => name === '__typename' || isEmptyField(field),
  );
}

function isEmptyField(field: unknown): boolean {
  const rows = isPlainObject(field) ? (field.edges ?? field.nodes) : field;
  return field == null || (Array.isArray(rows) && rows.length === 0);
}
