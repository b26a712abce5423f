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
  const state = { hasData: data !== undefined, data, error, isFetching, isEmpty: isEmptyResult };

  if (hasFailedWhole) {
    // Clients drop or overwrite their data when a refresh fails; the view must not.
    return { ...state, hasData: !!earlier?.hasData, data: earlier?.data };
  }
  return (error?.graphQLErrors ?? error?.errors)?.length ? { ...state, failure: 'partial' } : state;
}

export function isEmptyResult(data: unknown): boolean {
  return isPlainObject(data) ? everyField(data, isEmptyField) : isEmptyData(data);
}

function isEmptyField(field: unknown): boolean {
  if (!isPlainObject(field)) return isEmptyData(field);
  // A record may have a field called `nodes` too. A connection has nothing else to show.
  return (
    Array.isArray(field.edges ?? field.nodes) &&
    everyField(field, (value, name) =>
      name === 'pageInfo'
        ? !(value as { hasNextPage?: boolean } | null)?.hasNextPage
        : /count|total/i.test(name)
          ? !value
          : isEmptyData(value),
    )
  );
}

function everyField(record: object, test: (value: unknown, name: string) => boolean): boolean {
  return Object.entries(record).every(
    ([name, value]) => name === '__typename' || test(value, name),
  );
}
