'use client';

import type { ReactElement, ReactNode } from 'react';
import type { AsyncResult } from '../core/resultTypes.js';
import { useAsyncState } from '../hooks/useAsyncState.js';
import { useSwitch } from '../switch/useSwitch.js';
import { mergeOptions } from '../theme/mergeOptions.js';
import { useQueryExtensions } from './extensions.js';
import { defaultKeyFn, noExtensions, type KeyFn, type VariablesInput } from './keys.js';
import { splitProps } from './splitProps.js';

type Options = Record<string, unknown>;
type Variables = VariablesInput<readonly unknown[]>;

interface FetchContext {
  queryKey: readonly unknown[];
  pageParam?: unknown;
}

interface Definition extends Options {
  queryKey?: readonly unknown[];
  queryFn?: (context: FetchContext) => unknown;
}

interface Props extends Options {
  hasLoading?: boolean;
  children?: ReactNode | ((data: unknown, query: unknown) => ReactNode);
}

/** The untyped body of both kinds of query component, over any major version's hook. */
export function defineQueryView(
  useLibraryQuery: (options: Options) => AsyncResult,
  definition: Definition,
  keyFn: KeyFn<readonly unknown[]> = defaultKeyFn,
): unknown {
  const { queryKey: prefix = [], queryFn, initialPageParam } = definition;

  function fetchData(context: FetchContext): unknown {
    // Not spread: reading `signal` tells the library that the request can be cancelled.
    const extended = Object.assign(context, { variables: context.queryKey.slice(prefix.length) });
    // Versions 3 and 4 have no `initialPageParam`.
    if (extended.pageParam === undefined) extended.pageParam = initialPageParam;
    return queryFn?.(extended);
  }

  function key(variables: Variables = [], extensions = noExtensions): readonly unknown[] {
    return [...prefix, ...keyFn(variables, extensions)];
  }

  function options(variables?: Variables, extensions = noExtensions): Options {
    return {
      ...definition,
      ...(queryFn && { queryFn: fetchData }),
      queryKey: key(variables, extensions),
    };
  }

  function useQuery(variables?: Variables, overrides: Options = {}): AsyncResult {
    const merged: Options = mergeOptions(options(variables, useQueryExtensions()), overrides);
    // The name that versions 3 and 4 have for it.
    if (merged.throwOnError !== undefined) merged.useErrorBoundary = merged.throwOnError;
    return useLibraryQuery(withoutUndefined(merged));
  }

  function QueryView({
    path,
    body,
    variables,
    hasLoading = true,
    children,
    ...props
  }: Props): ReactElement {
    const { view, query: queryOptions } = splitProps(props);
    const query = useQuery(
      path === undefined ? (variables as Variables) : [path, body === undefined ? variables : body],
      queryOptions,
    );
    const { status } = useAsyncState({ query });
    const skipsLoader = !hasLoading && status === 'loading';

    // Without a query the switch shows its children, in the place where they stay once it has one.
    return useSwitch({
      ...view,
      ...(!skipsLoader && { query }),
      children: typeof children === 'function' ? (data) => children(data, query) : children,
    });
  }

  return Object.assign(QueryView, { use: useQuery, key, options });
}

/** The library spreads options over the client's defaults, so an `undefined` would erase one. */
function withoutUndefined(options: Options): Options {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}
