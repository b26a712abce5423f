import {
  useContext,
  useMemo,
  type ComponentType,
  type CSSProperties,
  type ReactElement,
  type ReactNode,
} from 'react';
import { DefaultsContext } from '../provider/DefaultsContext.js';
import type { ExtendedDefaults } from '../switch/extensions.js';
import { ForceAsyncState, type ForceAsyncStateProps } from '../testing/ForceAsyncState.js';
import { stateTitles, toolbarStates, type Report, type Reporting } from '../testing/storyStates.js';

interface StoryContext {
  globals: Record<string, unknown>;
  parameters: Record<string, unknown>;
}

type Parameters = Pick<ForceAsyncStateProps, 'error' | 'only' | 'boundaries'>;

const grid: CSSProperties = {
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fit, minmax(min(24rem, 100%), 1fr))',
  gap: 24,
  // A centred story has no width to fill, and takes this.
  inlineSize: '90vw',
  maxInlineSize: '100%',
};
// It brings its own background, since the page's may be light or dark.
const caption: CSSProperties = {
  inlineSize: 'fit-content',
  marginBlockEnd: 8,
  padding: '2px 8px',
  borderRadius: 4,
  background: '#596070',
  color: '#fff',
  font: '600 12px/1.5 sans-serif',
};

export function withAsyncState(
  Story: ComponentType,
  { globals, parameters }: StoryContext,
): ReactElement {
  const options: Parameters = { boundaries: true, ...(parameters.asyncState as Parameters) };
  const report = (globalThis as Reporting).asyncStateReport;
  if (report) report.globals = globals;
  const story = report ? (
    <Reporter report={report}>
      <Story />
    </Reporter>
  ) : (
    <Story />
  );

  if (globals.asyncState === 'all') {
    return (
      <div style={grid}>
        {toolbarStates.map((state) => (
          <figure
            key={state}
            aria-label={stateTitles[state]}
            style={{ margin: 0, minInlineSize: 0 }}
          >
            <figcaption style={caption}>{stateTitles[state]}</figcaption>
            <ForceAsyncState {...options} status={state}>
              {story}
            </ForceAsyncState>
          </figure>
        ))}
      </div>
    );
  }

  const status = toolbarStates.find((state) => state === globals.asyncState);
  return status ? (
    <ForceAsyncState {...options} status={status}>
      {story}
    </ForceAsyncState>
  ) : (
    story
  );
}

/** Notes what the story's views show, and turns off the timers that would change a picture. */
function Reporter({ report, children }: { report: Report; children: ReactNode }): ReactElement {
  const outer: ExtendedDefaults | undefined = useContext(DefaultsContext);
  const defaults = useMemo(
    (): ExtendedDefaults => ({
      ...outer,
      minDuration: 0,
      slowAfter: 0,
      forcesBoundaries: outer?.forcesBoundaries ?? true,
      force(views, label, options) {
        const hasData = report.hasData || views.status === 'success' || views.status === 'empty';
        Object.assign(report, { hasView: true, hasData });
        return outer?.force?.(views, label, options) ?? views;
      },
    }),
    [outer, report],
  );
  return <DefaultsContext.Provider value={defaults}>{children}</DefaultsContext.Provider>;
}
