import { useEffect, useInsertionEffect, useRef, useState } from 'react';
import type { Defaults } from '../provider/DefaultsContext.js';
import { isSameJson } from '../sources/isSameJson.js';
import { readPager, type Edge } from '../sources/readPager.js';
import { hasFailed, isAboutPage, isFetching } from '../sources/sourceState.js';
import type { Memory } from '../sources/readSource.js';
import { claimError } from '../switch/claims.js';
import type { Kit } from '../switch/kit.js';
import { useResolution } from '../switch/useResolution.js';
import type { ViewScope } from '../switch/ViewScope.js';

interface PagingOptions {
  query: object;
  edge: Edge;
  hasMore: boolean | undefined;
  onLoadMore: (() => unknown) | undefined;
}

export interface Paging {
  /** Whether there is a list of this request's own to add to. */
  isReady: boolean;
  hasMore: boolean;
  isBusy: boolean;
  error: unknown;
  /** Whether asking again could only repeat the last request. */
  isSpent: boolean;
  isEmpty: boolean;
  /** Whether the query has failed, with a page or otherwise. */
  isFailed: boolean;
  load: () => void;
}

/** The latest wish for a page. It holds for as long as the list is the one that it was made on. */
interface Request {
  step: 'waiting' | 'sent' | 'done';
  data: unknown;
  errorBefore?: unknown;
  rejection?: unknown;
}

/** `LoadMore` has a retry of its own, which is to ask for the page again. */
const noRetry = (): void => {};

export function usePaging(
  { query, edge, hasMore, onLoadMore }: PagingOptions,
  { adapters, describeError, dropDataOn }: Defaults,
  readSource: Kit['readSource'],
  inside: ViewScope | undefined,
): Paging {
  const [memory] = useState<Memory>({});
  const [lastRequest, setRequest] = useState<Request>();
  const rules = { query, adapters, describeError, dropDataOn };
  const { required, context } = useResolution(rules, readSource, memory, undefined, noRetry);
  const source = required[0]!;
  const { data } = source;

  const pager = readPager(query, data, edge);
  const send = onLoadMore ?? pager?.load;
  if (!send) {
    throw new TypeError(
      'async-state-views: `LoadMore` needs an infinite query, or else `onLoadMore` and `hasMore`.',
    );
  }

  const isReady = source.hasData && !source.isPlaceholder;
  const isSameList =
    lastRequest && (lastRequest.data === data || isSameJson(lastRequest.data, data));
  // Only a promise tells whether `onLoadMore` has ended; an infinite query says so itself.
  const outlivesList = lastRequest?.step === 'waiting' || (lastRequest?.step === 'sent' && !pager);
  const request = isReady && (isSameList || outlivesList) ? lastRequest : undefined;
  if (request !== lastRequest) setRequest(request);

  const isOpen = !!request && request.step !== 'done';
  const isSpent = !!request;
  const isRunning = isFetching(source);
  // SWR and Apollo page in one direction only, whichever edge of the screen that is.
  const isThisEdge =
    !('fetchNextPage' in query) || (source.direction === 'Previous') === (edge === 'start');
  const isOwnPage = (isAboutPage(source) && isThisEdge) || (isSpent && !pager);
  const isNewFailure =
    hasFailed(source) && isOwnPage && (!!pager || source.error !== request?.errorBefore);
  const error = isNewFailure ? source.error : request?.rejection;

  // A refresh cancels a page, and the other edge's page takes its place.
  const isDisplaced =
    request?.step === 'sent' && isRunning && !isOwnPage && !onLoadMore && 'fetchNextPage' in query;
  if (isDisplaced) setRequest({ ...request, step: 'waiting' });

  const foundNoPage =
    pager?.isGuess && isSpent && !isOpen && !hasFailed(source) && error === undefined;
  const canLoad = isReady && (hasMore ?? (!foundNoPage && (pager?.hasMore ?? true)));
  const isBusy = isOpen || (isRunning && isOwnPage);

  // A page that is asked for during another request would cancel that, or be dropped.
  const sent = useRef<Request>(undefined);
  const wasSeenRunning = useRef(false);
  /* eslint-disable react-hooks/exhaustive-deps, react-hooks/set-state-in-effect -- Each request is sent once. */
  useEffect(() => {
    wasSeenRunning.current ||= isRunning;
    if (request?.step !== 'waiting' || isRunning || sent.current === request) return;
    sent.current = request;
    wasSeenRunning.current = false;
    if (!canLoad) return setRequest(undefined);

    const open: Request = { ...request, data, step: 'sent' };
    const end = (rejection?: unknown) =>
      setRequest((now) => (now === open ? { ...open, step: 'done', rejection } : now));
    setRequest(open);
    new Promise((resolve) => resolve(send())).then(
      () => (pager && !wasSeenRunning.current ? afterNextFrame(end) : end()),
      (rejection) => end(rejection ?? {}),
    );
  });
  /* eslint-enable react-hooks/exhaustive-deps, react-hooks/set-state-in-effect */

  useInsertionEffect(() => (error === undefined ? undefined : claimError(source, error, inside)));

  function load(): void {
    // An earlier failure stays up through its retry.
    const next: Request = {
      step: 'waiting',
      data,
      errorBefore: isNewFailure ? undefined : source.error,
      rejection: error,
    };
    if (!isBusy) setRequest((now) => (!now || now.step === 'done' ? next : now));
  }

  return {
    isReady,
    hasMore: canLoad,
    isBusy,
    error,
    isSpent,
    isEmpty: context.status === 'empty',
    isFailed: hasFailed(source),
    load,
  };
}

/** A library may settle its promise first, and tell React as late as the next frame. */
function afterNextFrame(run: () => void): void {
  (globalThis.requestAnimationFrame ?? setTimeout)(() => setTimeout(run));
}
