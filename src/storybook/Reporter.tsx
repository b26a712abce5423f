import { useContext, useEffect, useMemo, type ReactElement, type ReactNode } from 'react';
import { DefaultsContext } from '../provider/DefaultsContext.js';
import type { ExtendedDefaults } from '../switch/extensions.js';
import { hasData, isAmong } from '../testing/ForceAsyncState.js';
import type { Report, Reporting } from '../testing/storyStates.js';
import { sendReport, type StoryReport } from './channel.js';

interface ReporterProps {
  /** Shared by the copies of a story that stand side by side. */
  report: StoryReport;
  only: readonly string[] | undefined;
  children: ReactNode;
}

/** Timers that would change a picture. */
const whilePhotographed = { minDuration: 0, slowAfter: 0 };

/** Notes what the story's views show, for the toolbar and for the screenshot test. */
export function Reporter({ report, only, children }: ReporterProps): ReactElement {
  const outer: ExtendedDefaults | undefined = useContext(DefaultsContext);
  useEffect(() => sendReport({ ...report }), [report]);

  const defaults = useMemo(
    (): ExtendedDefaults => ({
      ...outer,
      ...((globalThis as Reporting).asyncStateReport && whilePhotographed),
      forcesBoundaries: outer?.forcesBoundaries ?? true,
      force(views, label, options) {
        const facts: Report = { hasView: true, isLoading: views.status === 'loading' };
        if (isAmong(only, label)) facts.canBeForced = true;
        if (facts.canBeForced && hasData(views)) facts.hasData = true;
        if (facts.hasData && (options.showFetching || options.dim === 'fetching')) {
          facts.showsRefresh = true;
        }
        note(report, facts);
        return outer?.force?.(views, label, options) ?? views;
      },
    }),
    [outer, report, only],
  );
  return <DefaultsContext.Provider value={defaults}>{children}</DefaultsContext.Provider>;
}

function note(report: StoryReport, facts: Report): void {
  const isNews = Object.keys(facts).some((name) => !(name in report));
  Object.assign(report, facts);
  Object.assign((globalThis as Reporting).asyncStateReport ?? {}, facts);
  // Not during the render, since a listener on this page may set state.
  if (isNews) queueMicrotask(() => sendReport({ ...report }));
}
