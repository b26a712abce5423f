import { useMemo, type ComponentType, type ReactElement, type ReactNode } from 'react';
import { ForceAsyncState } from '../testing/ForceAsyncState.js';
import { toolbarStates, type Reporting, type ToolbarState } from '../testing/storyStates.js';
import { AllStates } from './AllStates.js';
import { Reporter } from './Reporter.js';
import type { AsyncStateParameters } from './storyTypes.js';

interface StoryContext {
  id?: string;
  globals: Record<string, unknown>;
  parameters: Record<string, unknown>;
}

export function withAsyncState(Story: ComponentType, context: StoryContext): ReactElement {
  const { id = '', globals, parameters } = context;
  const photographed = (globalThis as Reporting).asyncStateReport;
  if (photographed) Object.assign(photographed, { globals, ownGlobals: ownGlobalsOf(context) });

  const state = [...toolbarStates, 'all' as const].find((name) => name === globals.asyncState);
  if (!state && !photographed) return <Story />;

  const options = { boundaries: true, ...(parameters.asyncState as AsyncStateParameters) };
  return (
    <InState {...options} storyId={id} state={state}>
      <Story />
    </InState>
  );
}

function ownGlobalsOf(context: StoryContext): Record<string, unknown> {
  const { storyGlobals } = context as { storyGlobals?: Record<string, unknown> };
  // The themes addon has a second way for a story to choose its theme.
  const { themeOverride: theme } = (context.parameters.themes ?? {}) as { themeOverride?: string };
  return { ...storyGlobals, ...(theme && { theme }) };
}

interface InStateProps extends AsyncStateParameters {
  storyId: string;
  state: ToolbarState | 'all' | undefined;
  children: ReactNode;
}

function InState({ storyId, state, children, ...options }: InStateProps): ReactElement {
  const report = useMemo(() => ({ storyId }), [storyId]);
  const story = (
    <Reporter report={report} only={options.only}>
      {children}
    </Reporter>
  );

  if (!state) return story;
  return state === 'all' ? (
    <AllStates {...options}>{story}</AllStates>
  ) : (
    <ForceAsyncState {...options} status={state}>
      {story}
    </ForceAsyncState>
  );
}
