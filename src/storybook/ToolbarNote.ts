// No JSX: before Storybook 11 the manager shares its React, but not its JSX runtime.
import { createElement, useState, type CSSProperties, type ReactElement } from 'react';
import { planOf } from '../requests/requestStates.js';
import { toolbarStates, whyNotShown } from '../testing/storyStates.js';
import { reportEvent, type StoryReport } from './channel.js';
import { managerApi } from './managerApi.js';
import { requestNote } from './requestNote.js';
import { useRequestReport } from './useRequestReport.js';

const { addons, useChannel, useGlobals, useGlobalTypes, useStorybookState } = managerApi;

const style: CSSProperties = { alignSelf: 'center', fontSize: 12, whiteSpace: 'nowrap' };

/** Says why the chosen state changes nothing, which would otherwise look like a fault. */
export function ToolbarNote(): ReactElement {
  const [globals] = useGlobals();
  const plan = planOf(globals);
  const requests = useRequestReport();
  const globalTypes = useGlobalTypes();
  const { storyId, previewInitialized, refId } = useStorybookState();
  const [report, setReport] = useState(
    () => addons.getChannel().last(reportEvent)?.[0] as StoryReport | undefined,
  );
  useChannel({ [reportEvent]: setReport });

  let note: string | undefined;
  if (previewInitialized && !refId && !('asyncState' in globalTypes)) {
    note = 'For async states, add asyncStates() to the addons of definePreview';
  } else if (plan) {
    note = requests && requestNote(plan, requests);
  } else if (report && report.storyId === storyId) {
    const reason = whyNothingChanges(globals.asyncState, report);
    note = reason && `Nothing to force: ${reason}`;
  }
  return createElement('span', { role: 'status', style }, note);
}

function whyNothingChanges(chosen: unknown, report: StoryReport): string | undefined {
  const state = chosen === 'all' ? 'loading' : toolbarStates.find((name) => name === chosen);
  if (!state) return undefined;
  const isUnseen = state === 'refreshing' && !report.showsRefresh;
  return whyNotShown(state, report) ?? (isUnseen ? 'no view has showFetching on' : undefined);
}
