import { createRef, useContext, type ReactElement, type ReactNode } from 'react';
import { isSettled } from '../a11y/announceChange.js';
import { Announcer, watchContent, type A11yMemory } from '../a11y/Announcer.js';
import { applyErrorRules } from '../errors/applyErrorRules.js';
import { DefaultsContext } from '../provider/DefaultsContext.js';
import { mergeOptions } from '../provider/mergeOptions.js';
import type { DisplayOptions } from '../provider/options.js';
import type { AsyncContext } from '../status/context.js';
import type { MarkerRef } from '../views/host/Siblings.js';
import { chooseViews, waitsForData, type OptOuts } from './chooseViews.js';
import { describeViews } from './describeViews.js';
import { findMutationFailure, unlessHidden, type DismissalState } from './dismissals.js';
import type { ExtendedDefaults, MemberState } from './extensions.js';
import { hasViewsBeside, placeBeside } from './placeBeside.js';
import { StateView, type SharedProps } from './StateView.js';
import { LoaderClock } from './timing/LoaderClock.js';
import { followLoad, type LoaderState } from './timing/loaderPhase.js';
import { WaitContext, type Wait } from './timing/Wait.js';
import { useResolution, type ResolutionOptions, type ResolutionState } from './useResolution.js';
import { useViewState } from './useViewState.js';

type Children = ReactNode | ((data: unknown, context: AsyncContext) => ReactNode);

/** The props of `AsyncView`, without the type parameters that tie data to children. */
export interface SwitchProps extends DisplayOptions, OptOuts, ResolutionOptions {
  label?: string;
  children?: Children;
}

interface SwitchState
  extends ResolutionState, LoaderState, DismissalState, MemberState, A11yMemory {
  contentStart: MarkerRef;
}

function createState(): SwitchState {
  return {
    sources: {},
    retry: {},
    revise: applyErrorRules,
    announcer: {},
    focus: {},
    contentStart: createRef(),
  };
}

/** What a boundary shares between its loader, its panel and its content. */
export interface BoundaryMemory extends A11yMemory {
  wait: Wait;
}

/** The body of `AsyncView`. */
export function useSwitch(props: SwitchProps, boundary?: BoundaryMemory): ReactElement {
  const options = mergeOptions<ExtendedDefaults, SwitchProps>(useContext(DefaultsContext), props);
  const [state, update] = useViewState(createState);
  const live = useResolution(options, state, update);
  const { context, fields, resolution } = live;
  const loader = followLoad(waitsForData(resolution, options), state, update);

  let views = chooseViews(live, loader, findMutationFailure(resolution, state, update), options);
  if (options.force && !options.skipsViews) views = options.force(views, options.label);
  views.queryNotice = unlessHidden(views.queryNotice, fields.isRetrying, state, update);
  const { status } = views;

  const a11y = boundary ?? state;
  const announcement = describeViews(views, loader, live.isRetryAsked, options);
  const isReplaced = watchContent(a11y, status === 'success');
  const isAnnounced = isReplaced || a11y.announcer.isFollowing || !isSettled(announcement);

  const shared: SharedProps = {
    options,
    context: fields,
    views,
    canRetry: live.canRetry || !!views.isForced,
    isRetryOpen: !!state.pendingRetry,
    focus: a11y.focus,
    carried: state.carried,
    isQuiet: state.isQuiet,
  };

  const content =
    status === 'success' ? (
      renderContent(options, resolution.required.data, context)
    ) : (
      <StateView name={status} shared={shared} />
    );
  const beside = hasViewsBeside(views) && placeBeside(shared, content, state.contentStart);
  const { GroupMember } = options;
  const { wait } = boundary ?? state;

  // Each view has a place of its own, so none of them ever moves the content in React's tree.
  // Content that came after a loader gets that wait; it was not mounted before there was one.
  return (
    <>
      {beside && beside.before}
      {wait && status === 'success' ? (
        <WaitContext.Provider value={wait}>{content}</WaitContext.Provider>
      ) : (
        content
      )}
      {(beside || isAnnounced) && (
        <>
          {beside && beside.after}
          {loader && wait && <LoaderClock options={options} wait={wait} update={update} />}
          {GroupMember && <GroupMember shared={shared} update={update} />}
          {isAnnounced && <Announcer memory={a11y} announcement={announcement} wording={options} />}
        </>
      )}
    </>
  );
}

function renderContent(options: SwitchProps, data: unknown, context: AsyncContext): ReactNode {
  const { children, ErrorBoundary, errorBoundaryProps } = options;
  const render = () => (typeof children === 'function' ? children(data, context) : children);

  return ErrorBoundary ? (
    <ErrorBoundary {...errorBoundaryProps}>
      <Render render={render} />
    </ErrorBoundary>
  ) : (
    render()
  );
}

/** Runs the children function below the boundary, so that the boundary catches its errors too. */
function Render({ render }: { render: () => ReactNode }): ReactNode {
  return render();
}
