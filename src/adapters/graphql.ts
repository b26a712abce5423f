import { isPlainObject } from '../core/isEmptyData.js';
import type { SourceState } from '../core/sourceState.js';

interface GraphQLError {
  graphQLErrors?: unknown[];
  errors?: unknown[];
}

/** The part of a source state that every GraphQL client shares. */
export function readGraphQL(
  data: unknown,
  error: GraphQLError | undefined,
  previous: SourceState | undefined,
): Omit<SourceState, 'isFetching'> {
  const isPartial = (error?.graphQLErrors ?? error?.errors)?.length;
  // Nulls beside errors are fields that failed, unless they were the answer before the error.
  const hasOnlyFailedFields =
    error && isEmptyResult(data) && !(previous?.hasData && previous.data === data);

  return {
    hasData: data !== undefined && !hasOnlyFailedFields,
    data,
    error,
    failure: isPartial ? 'partial' : undefined,
    isEmpty: isEmptyResult,
  };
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
