'use client';

import { createContext, useContext, useMemo, type ReactElement, type ReactNode } from 'react';
import { noExtensions, type QueryExtensions } from './keys.js';

type ExtensionsSource = QueryExtensions | (() => QueryExtensions);

export interface QueryExtensionsProviderProps {
  /**
   * An object, or a hook that returns one. A hook runs in each query component, so it sees the
   * route that the component is in. It must call the same hooks on every render.
   */
  extensions: ExtensionsSource;
  children?: ReactNode;
}

const ExtensionsContext = createContext<readonly ExtensionsSource[]>([]);

/** Gives query variables access to values from outside, such as the route. Providers nest. */
export function QueryExtensionsProvider({
  extensions,
  children,
}: QueryExtensionsProviderProps): ReactElement {
  const outer = useContext(ExtensionsContext);
  const sources = useMemo(() => [...outer, extensions], [outer, extensions]);

  return (
    // Going from an object to a hook changes which hooks run below, which only a remount allows.
    <ExtensionsContext.Provider key={typeof extensions} value={sources}>
      {children}
    </ExtensionsContext.Provider>
  );
}

/** The providers' extensions, to pass to a query component's `key` or `options`. */
export function useQueryExtensions(): QueryExtensions {
  return useContext(ExtensionsContext).reduce<QueryExtensions>(
    (outer, source) => ({ ...outer, ...(typeof source === 'function' ? source() : source) }),
    noExtensions,
  );
}
