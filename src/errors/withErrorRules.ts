import { isPlainObject } from '../sources/isEmptyData.js';
import { isSameJson } from '../sources/isSameJson.js';
import type { ReadSource } from '../sources/readSource.js';
import { hasFailed, isFetching, isMutationName, type Source } from '../sources/sourceState.js';
import { describeWith, type DescribeError, type FirstDescriber } from './describeWith.js';
import type { ErrorDescription, ErrorKind } from './description.js';
import { isRedirect } from './isRedirect.js';

declare const process: { env: { NODE_ENV?: string } };

export interface ErrorRules {
  /** Teaches panels, notices and announcements the app's own errors. Return `builtIn` for the rest. */
  describeError?: DescribeError | undefined;
  /** Kinds of failure that replace kept data with the panel, until a request succeeds. */
  dropDataOn?: readonly ErrorKind[] | undefined;
}

/** A reader for views: an error may be no failure at all, or it may take the data away. */
export function withErrorRules(
  readSource: ReadSource,
  describeFirst: FirstDescriber | undefined,
): ReadSource<ErrorRules> {
  return (result, name, rules, memory) => {
    const source = readSource(result, name, rules, memory);
    const previous = memory.sources?.[name];
    if (!hasFailed(source) && !previous?.isDropped) return source;

    if (
      process.env.NODE_ENV !== 'production' &&
      rules.dropDataOn &&
      !describeFirst &&
      !rules.describeError
    ) {
      console.error(
        'async-state-views: `dropDataOn` needs the kind of a failure. Add `describeError` to the kit.',
      );
    }
    const described = describeWith([describeFirst, rules.describeError], source.error);
    return applyRules(source, previous, described, rules, isMutationName(name));
  };
}

function applyRules(
  read: Source,
  previous: Source | undefined,
  { kind, isCancelled, retryAfter }: ErrorDescription,
  rules: ErrorRules,
  isMutation: boolean,
): Source {
  let source = read;
  const { error, failure } = source;
  const isFailed = hasFailed(source);

  // An error that the app builds anew in each render would start its wait over for ever.
  if (
    retryAfter &&
    previous &&
    !isFetching(previous) &&
    isPlainObject(error) &&
    isSameJson(error, previous.error)
  ) {
    source = { ...source, error: previous.error };
  }

  const staysDropped =
    previous?.isDropped &&
    (isFailed || isFetching(source) || source.isPaused) &&
    (!source.hasData || isSameJson(source.data, previous.data));
  // A refused field, or a page past the end, says nothing about the data that did come.
  const isAboutData = failure !== 'partial' && !(failure && kind === 'not-found');
  const drops = isFailed && source.hasData && isAboutData && rules.dropDataOn?.includes(kind);

  if (!isMutation && (drops || staysDropped)) {
    const { data } = staysDropped ? previous : source;
    source = { ...source, data, hasData: false, isDropped: true };
  }

  if (isRedirect(error)) {
    // The page is about to change, and until then there is only the wait.
    const isWaiting = !isMutation && !source.hasData;
    return { ...source, error: undefined, isFetching: isWaiting || source.isFetching };
  }
  // With nothing else to show, it is said, since some clients report a timeout as an abort.
  const isUnremarkable = isCancelled && !isMutation && (source.hasData || isFetching(source));
  return isUnremarkable ? { ...source, error: undefined } : source;
}
