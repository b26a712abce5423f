'use client';

import { useInfiniteQuery, useQuery, useQueryErrorResetBoundary } from '@tanstack/react-query';
import { createQueryViews, type QueryViews } from './createQueryViews.js';

const views = createQueryViews({ useQuery, useInfiniteQuery, useQueryErrorResetBoundary });

/** Defines an endpoint once, for use as a component or, through `.useQuery()`, as a hook. */
export const createQueryView: QueryViews['createQueryView'] = views.createQueryView;

/** Like `createQueryView`, for a list that loads page by page. */
export const createInfiniteQueryView: QueryViews['createInfiniteQueryView'] =
  views.createInfiniteQueryView;

/** `AsyncBoundary` that also resets the failed queries, so that a retry sends a new request. */
export const QueryBoundary: QueryViews['QueryBoundary'] = views.QueryBoundary;
