'use client';

import type { ReactElement } from 'react';
import { AsyncBoundary } from '../components/AsyncBoundary.js';
import type { AsyncBoundaryProps } from '../switch/createAsyncBoundary.js';
import { defineQueryView } from './defineQueryView.js';
import type { CreateInfiniteQueryView, CreateQueryView } from './types.js';

/** The hooks of react-query 3, or of TanStack Query 4 or 5. */
export interface QueryHooks {
  useQuery: (...args: never[]) => object;
  useInfiniteQuery: (...args: never[]) => object;
  useQueryErrorResetBoundary: () => { reset: () => void };
}

export interface QueryViews {
  createQueryView: CreateQueryView;
  createInfiniteQueryView: CreateInfiniteQueryView;
  QueryBoundary: (props: AsyncBoundaryProps) => ReactElement;
}

/** Builds the query components on the hooks you pass, for a library other than the default. */
export function createQueryViews(hooks: QueryHooks): QueryViews {
  const { useQuery, useInfiniteQuery, useQueryErrorResetBoundary } = hooks;

  function QueryBoundary({ onReset, ...props }: AsyncBoundaryProps): ReactElement {
    const { reset } = useQueryErrorResetBoundary();

    function resetQueries(): void {
      reset();
      onReset?.();
    }

    return <AsyncBoundary {...props} onReset={resetQueries} />;
  }

  return {
    createQueryView: creatorFor(useQuery) as CreateQueryView,
    createInfiniteQueryView: creatorFor(useInfiniteQuery) as CreateInfiniteQueryView,
    QueryBoundary,
  };
}

/** Where the library's types and ours meet the untyped body. */
function creatorFor(hook: QueryHooks['useQuery']): unknown {
  return defineQueryView.bind(null, hook as Parameters<typeof defineQueryView>[0]);
}
