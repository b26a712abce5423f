import { isEmptyData } from '../sources/isEmptyData.js';
import type { SourceGroup } from '../sources/readResults.js';
import { hasData, type Source } from '../sources/sourceState.js';

/** `isEmptyList` has this mark: it judges each query, and adds to what its library calls empty. */
interface Additive {
  isAdditive?: true;
}

export interface EmptinessRules {
  /** Judges the data as children would get it. */
  isEmpty?: (((data: never) => boolean) & Additive) | undefined;
  /** Judges one query's data, where there is no `isEmpty`. */
  isQueryEmpty?: (((data: unknown) => boolean) & Additive) | undefined;
  nullable?: boolean | undefined;
}

/** The sources that have data with nothing in it. */
export function findEmpty({ sources, data }: SourceGroup, rules: EmptinessRules): Source[] {
  const { isEmpty, nullable } = rules;
  const judgeOne = isEmpty?.isAdditive ? isEmpty : rules.isQueryEmpty;
  // A verdict on the data as a whole holds for each source; without one, each is judged alone.
  const verdict =
    isEmpty && !isEmpty.isAdditive && data != null && sources.length > 0 && sources.every(hasData)
      ? isEmpty(data as never)
      : undefined;

  return sources.filter((source) => {
    if (!source.hasData || source.hasMore) return false;
    if (verdict !== undefined) return verdict;
    if (source.data == null) return !nullable;
    // GraphQL's way to answer `null` is a root field that is.
    if (nullable && source.isEmpty && Object.values(source.data).includes(null)) return false;

    const isEmptyByDefault =
      (!judgeOne || judgeOne.isAdditive) && (source.isEmpty ?? isEmptyData)(source.data);
    return isEmptyByDefault || judgeOne?.(source.data as never);
  });
}
