import {
  hasData,
  hasMorePages,
  isSourceEmpty,
  type PerQuery,
  type Source,
} from '../sources/sourceState.js';

export interface EmptinessRules {
  /** Judges the data as children would get it. */
  isEmpty?: (((data: never) => boolean) & PerQuery) | undefined;
  /** Judges one query, where there is no `isEmpty`. */
  isQueryEmpty?: PerQuery['isQueryEmpty'];
  nullable?: boolean | undefined;
}

/** The sources that have data with nothing in it. */
export function findEmpty(
  sources: readonly Source[],
  data: unknown,
  rules: EmptinessRules,
): Source[] {
  const { isEmpty, nullable } = rules;
  const isQueryEmpty = isEmpty?.isQueryEmpty ?? rules.isQueryEmpty ?? isSourceEmpty;
  // A verdict on the data as a whole holds for each source; without one, each is judged alone.
  const isJudgedWhole =
    !isEmpty?.isQueryEmpty && data != null && sources.length > 0 && sources.every(hasData);
  const verdict = isJudgedWhole ? isEmpty?.(data as never) : undefined;

  function isBlank(source: Source): boolean {
    if (source.data == null) return !nullable;
    // GraphQL's way to answer `null` is a root field that is.
    const isNull = nullable && source.isEmpty && Object.values(source.data).includes(null);
    return !isNull && isQueryEmpty(source);
  }

  return sources.filter(
    (source) => source.hasData && (verdict ?? isBlank(source)) && !hasMorePages(source),
  );
}
