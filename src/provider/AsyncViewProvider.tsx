'use client';

import { useContext, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import type { PerQuery, Source } from '../sources/sourceState.js';
import { isAlike } from './isAlike.js';
import { DefaultsContext, type Defaults } from './DefaultsContext.js';
import { mergeOptions } from './mergeOptions.js';
import type { Messages } from './messages.js';
import type { SharedOptions } from './options.js';
import type { ColorScheme, Theme } from './tokens.js';

export interface AsyncViewProviderProps extends SharedOptions {
  /** Tokens that are set on each view, so they hold in portals too. */
  theme?: Theme | undefined;
  /** Tunes the default accent colours. Without it they adapt to the surrounding text colour. */
  colorScheme?: ColorScheme | undefined;
  /** Replaces any of the strings. Whole languages are in `async-state-views/locales/*`. */
  messages?: Partial<Messages> | undefined;
  /**
   * Whether one query's data is empty. With `queries` it is asked about each.
   * @default isEmptyData
   */
  isEmpty?: ((data: unknown) => boolean) | undefined;
  children?: ReactNode;
}

/**
 * Sets defaults for every view below. Providers nest, and add no DOM element.
 *
 * Use it once near the root for your brand and language, and again wherever a part of the app
 * needs other defaults. A prop beats the nearest provider, which beats an outer one, key by key.
 */
export function AsyncViewProvider({ children, ...given }: AsyncViewProviderProps): ReactElement {
  const outer = useContext(DefaultsContext);

  // An inline `theme={{ … }}` is a new object each time; that must not re-render every view below.
  const [own, setOwn] = useState(given);
  if (!isAlike(own, given, 3)) setOwn(given);
  const defaults = useMemo(() => mergeOptions(outer, toDefaults(own)), [outer, own]);

  return <DefaultsContext.Provider value={defaults}>{children}</DefaultsContext.Provider>;
}

function toDefaults({ isEmpty, ...options }: AsyncViewProviderProps): Defaults {
  const isQueryEmpty =
    isEmpty && ((isEmpty as PerQuery).isQueryEmpty ?? (({ data }: Source) => isEmpty(data)));
  return { ...options, isQueryEmpty };
}
