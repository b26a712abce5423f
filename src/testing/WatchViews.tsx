'use client';

import { useContext, useMemo, type ReactElement, type ReactNode } from 'react';
import { DefaultsContext } from '../provider/DefaultsContext.js';
import type { VisibleViews } from '../switch/chooseViews.js';
import type { ExtendedDefaults } from '../switch/extensions.js';

interface WatchViewsProps {
  /** Holds what each view below shows, for as long as it shows it. */
  shown: Set<VisibleViews>;
  children: ReactNode;
}

/** A team's own views carry no attribute of ours, so the switch is asked what it shows. */
export function WatchViews({ shown, children }: WatchViewsProps): ReactElement {
  const outer: ExtendedDefaults | undefined = useContext(DefaultsContext);
  const defaults = useMemo(
    (): ExtendedDefaults => ({
      ...outer,
      onShow(views) {
        shown.add(views);
        return () => shown.delete(views);
      },
    }),
    [outer, shown],
  );
  return <DefaultsContext.Provider value={defaults}>{children}</DefaultsContext.Provider>;
}
