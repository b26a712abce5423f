'use client';

import type { ReactElement, ReactNode } from 'react';
import type { AsyncResult } from '../sources/resultTypes.js';
import { builtInKit } from '../components/builtInKit.js';
import { prepareKit } from '../switch/kit.js';
import { useSwitch } from '../switch/useSwitch.js';
import { mergeOptions } from '../provider/mergeOptions.js';
import { useQueryExtensions } from './extensions.js';
import {
  defaultKeyFn,
  noExtensions,
  type KeyFn,
  type QueryExtensions,
  type VariablesInput,
} from './keys.js';
import { splitProps } from './splitProps.js';

type Options = Record<string, unknown>;
type Variables = VariablesInput<readonly unknown[]>;

interface FetchContext {
  pageParam?: unknown;
}

interface Definition extends Options {
  queryKey?: readonly unknown[];
}

interface Props extends Options {
  hasLoading?: boolean;
  hasViews?: boolean;
  children?: ReactNode | ((data: unknown, query: unknown) => ReactNode);
}

const kit = /* @__PURE__ */ prepareKit(builtInKit);

/** The untyped body of both kinds of query component, over any major version's hook. */
export function defineQueryView(
  useLibraryQuery: (options: Options) => AsyncResult,
  definition: Definition,
  keyFn: KeyFn<readonly unknown[]> = defaultKeyFn,
): unknown {
  const { queryKey: prefix = [] } = definition;
  // With neither a prefix nor variables, every such definition would share the entry `[]`.
  const ownKey = [`query-view-${Math.random()}`];

  function fullKey(variables: Variables, extensions: QueryExtensions): readonly unknown[] {
    const key = [...prefix, ...keyFn(variables, extensions)];
    return key.length > 0 ? key : ownKey;
  }

  function key(variables?: Variables, extensions = noExtensions): readonly unknown[] {
    if (variables) return fullKey(variables, extensions);
    return prefix.length > 0 ? prefix : ownKey;
  }

  function options(
    variables: Variables = [],
    extensions = noExtensions,
    overrides: Options = {},
  ): Options {
    const merged: Options = mergeOptions(definition, overrides);
    const { queryFn } = merged;

    function fetchData(context: FetchContext): unknown {
      // Not spread: reading `signal` tells the library that the request can be cancelled.
      const extended = Object.assign(context, { variables: defaultKeyFn(variables, extensions) });
      // Versions 3 and 4 have no `initialPageParam`.
      if (extended.pageParam === undefined) extended.pageParam = merged.initialPageParam;
      return (queryFn as (context: FetchContext) => unknown)(extended);
    }

    return withoutUndefined({
      // The name that versions 3 and 4 have for it.
      useErrorBoundary: merged.throwOnError,
      ...merged,
      // `skipToken` must reach the library as it is.
      queryFn: typeof queryFn === 'function' ? fetchData : queryFn,
      queryKey: fullKey(variables, extensions),
    });
  }

  function useQuery(variables?: Variables, overrides?: Options): AsyncResult {
    return useLibraryQuery(options(variables, useQueryExtensions(), overrides));
  }

  function QueryView(props: Props): ReactElement {
    const { path, body, variables, hasLoading = true, hasViews = true, children, ...rest } = props;
    const { view, query: queryOptions } = splitProps(rest);
    const query = useQuery(
      'path' in props ? [path, body === undefined ? variables : body] : (variables as Variables),
      queryOptions,
    );

    return useSwitch(kit, {
      ...view,
      query,
      skipsLoader: !hasLoading,
      skipsViews: !hasViews,
      children: typeof children === 'function' ? (data) => children(data, query) : children,
    });
  }

  return Object.assign(QueryView, {
    useQuery,
    useInfiniteQuery: useQuery,
    use: useQuery,
    key,
    options,
  });
}

/** The library spreads options over the client's defaults, so an `undefined` would erase one. */
function withoutUndefined(options: Options): Options {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}
