'use client';

import type { ReactElement, ReactNode } from 'react';
import type { AsyncContext, LoadedContext } from '../status/context.js';
import type { ResolvedData } from '../sources/resultTypes.js';
import type { ResetRules } from '../sources/withResetKeys.js';
import type { Given, SourceProps } from './sourceProps.js';
import type { SharedOptions } from '../provider/options.js';
import { prepareKit, type AsyncKit } from './kit.js';
import { useSwitch, type SwitchProps } from './useSwitch.js';

/** The options that do not depend on the sources. A wrapper of your own can take these. */
export interface ViewOptions<Context = AsyncContext> extends SharedOptions<Context>, ResetRules {
  /** What is loading, such as "orders". It goes into announcements and accessible names. */
  label?: string | undefined;
}

export type AsyncViewProps<
  Query extends object = never,
  Queries extends object = never,
  Optional extends object = Record<never, never>,
  Mutations extends object = never,
  Nullable extends boolean = false,
> = SourceProps<Query, Queries, Optional, Mutations, Nullable> &
  ViewOptions<NoInfer<AsyncContext<Given<Query>, Given<Queries>, Optional, Given<Mutations>>>> & {
    /** Shown once every required query has data, and never before. */
    children?:
      | ReactNode
      | ((
          data: NoInfer<ResolvedData<Given<Query>, Given<Queries>, Nullable>>,
          context: NoInfer<
            LoadedContext<Given<Query>, Given<Queries>, Optional, Given<Mutations>, Nullable>
          >,
        ) => ReactNode);
  };

/** What `createAsyncView` returns. An app that emits declarations must be able to name it. */
export type AsyncViewComponent = <
  Query extends object = object,
  const Queries extends object = object,
  Optional extends object = Record<never, never>,
  Mutations extends object = object,
  Nullable extends boolean = false,
>(
  props: AsyncViewProps<Query, Queries, Optional, Mutations, Nullable>,
) => ReactElement;

/** Makes an `AsyncView` that draws with these views, and reads results with these adapters. */
export function createAsyncView(given: AsyncKit): AsyncViewComponent {
  const kit = prepareKit(given);
  return function AsyncView(props) {
    return useSwitch(kit, props as SwitchProps);
  };
}
