'use client';

import { createContext, useContext, type ReactElement, type ReactNode } from 'react';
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

const ExtensionsContext = createContext<ExtensionsSource>(noExtensions);

/** Gives query variables access to values from outside, such as the route's params. */
export function QueryExtensionsProvider({
  extensions,
  children,
}: QueryExtensionsProviderProps): ReactElement {
  return (
    // Going from an object to a hook changes which hooks run below, which only a remount allows.
    <ExtensionsContext.Provider key={typeof extensions} value={extensions}>
      {children}
    </ExtensionsContext.Provider>
  );
}

/** The nearest provider's extensions, to pass to a query component's `key` or `options`. */
export function useQueryExtensions(): QueryExtensions {
  const source = useContext(ExtensionsContext);
  return typeof source === 'function' ? source() : source;
}
