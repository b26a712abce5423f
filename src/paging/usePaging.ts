import { useEffect, useInsertionEffect, useRef } from 'react';
import { readAnySource } from '../errors/readAnySource.js';
import type { Defaults } from '../provider/DefaultsContext.js';
import { isSameJson } from '../sources/isSameJson.js';
import { readPager, type Edge } from '../sources/readPager.js';
import { hasFailed, isAboutPage, isFetching } from '../sources/sourceState.js';
import { useResolution, type ResolutionState } from '../switch/useResolution.js';
import { useViewState } from '../switch/useViewState.js';
import { claimedErrors } from '../switch/UnlessClaimed.js';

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

interface PagingState extends ResolutionState {
  request?: Request;
}

const createState = (): PagingState => ({ memory: {} });

export function usePaging(
  { query, edge, hasMore, onLoadMore }: PagingOptions,
  { adapters, describeError, dropDataOn }: Defaults,
): Paging {
  const [state, update] = useViewState(createState);
  const rules = { query, adapters, describeError, dropDataOn };
  const { required, context } = useResolution(rules, readAnySource, state, update);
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
    state.request && (state.request.data === data || isSameJson(state.request.data, data));
  // Only a promise tells whether `onLoadMore` has ended; an infinite query says so itself.
  const outlivesList =
    state.request?.step === 'waiting' || (state.request?.step === 'sent' && !pager);
  const request = isReady && (isSameList || outlivesList) ? state.request : undefined;
  if (request !== state.request) update({ request });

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
  if (isDisplaced) update({ request: { ...request, step: 'waiting' } });

  const foundNoPage =
    pager?.isGuess && isSpent && !isOpen && !hasFailed(source) && error === undefined;
  const canLoad = isReady && (hasMore ?? (!foundNoPage && (pager?.hasMore ?? true)));
  const isBusy = isOpen || (isRunning && isOwnPage);

  // A page that is asked for during another request would cancel that, or be dropped.
  const sent = useRef<Request>(undefined);
  const wasSeenRunning = useRef(false);
  useEffect(() => {
    wasSeenRunning.current ||= isRunning;
    if (request?.step !== 'waiting' || isRunning || sent.current === request) return;
    sent.current = request;
    wasSeenRunning.current = false;
    if (!canLoad) return update({ request: undefined });

    const open: Request = { ...request, data, step: 'sent' };
    const end = (rejection?: unknown) =>
      update((now) => now.request === open && { request: { ...open, step: 'done', rejection } });
    update({ request: open });
    new Promise((resolve) => resolve(send())).then(
      () => (pager && !wasSeenRunning.current ? afterNextFrame(end) : end()),
      (rejection) => end(rejection ?? {}),
    );
  });

  useInsertionEffect(() => {
    if (error === undefined) return;
    claimedErrors.push(error);
    return () => void claimedErrors.splice(claimedErrors.indexOf(error), 1);
  }, [error]);

  function load(): void {
    // An earlier failure stays up through its retry.
    const next: Request = {
      step: 'waiting',
      data,
      errorBefore: isNewFailure ? undefined : source.error,
      rejection: error,
    };
    if (!isBusy)
      update((now) => (!now.request || now.request.step === 'done') && { request: next });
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
