'use client';

import { useContext, useState } from 'react';
import type { ResolveRules } from '../status/resolve.js';
import type { AsyncContext, LoadedContext } from '../status/context.js';
import type { ResolvedData } from '../sources/resultTypes.js';
import { allAdapters } from '../sources/allAdapters.js';
import { createReader, type Memory } from '../sources/readSource.js';
import { hasData } from '../sources/sourceState.js';
import { withLazyFetching } from '../status/withLazyFetching.js';
import { DefaultsContext } from '../provider/DefaultsContext.js';
import { inherit } from '../provider/inherit.js';
import type { Given, SourceProps } from '../switch/sourceProps.js';
import {
  useResolution,
  type ResolutionOptions,
  type PendingRetry,
} from '../switch/useResolution.js';

export type AsyncState<
  Query = never,
  Queries = never,
  Optional = Record<never, never>,
  Mutations = never,
  Nullable = false,
> =
  | (LoadedContext<Query, Queries, Optional, Mutations, Nullable> & {
      data: ResolvedData<Query, Queries, Nullable>;
    })
  | (AsyncContext<Query, Queries, Optional, Mutations> &
      (
        | { status: 'empty'; data: ResolvedData<Query, Queries> | null | undefined }
        | { status: 'error' | 'loading' | 'offline' | 'idle'; data: undefined }
      ));

const readSource = /* @__PURE__ */ createReader(allAdapters);

/** The state that `AsyncView` would show, with no views. Check `status` to narrow `data`. */
export function useAsyncState<
  Query extends object = object,
  const Queries extends object = object,
  Optional extends object = Record<never, never>,
  Mutations extends object = object,
  Nullable extends boolean = false,
>(
  options: SourceProps<Query, Queries, Optional, Mutations, Nullable> & ResolveRules,
): AsyncState<Given<Query>, Given<Queries>, Optional, Given<Mutations>, Nullable> {
  const input = inherit(useContext(DefaultsContext), options as ResolutionOptions);
  const [memory] = useState<Memory>({});
  const [retry, setRetry] = useState<PendingRetry>();
  const { context, data, required } = useResolution(input, readSource, memory, retry, setRetry);
  const isShown =
    context.status === 'success' || (context.status === 'empty' && required.every(hasData));

  return withLazyFetching({ ...context, data: isShown ? data : undefined }) as never;
}
