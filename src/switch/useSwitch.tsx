import { createRef, useContext, type ReactElement, type ReactNode } from 'react';
import { isSettled } from '../announce/announceChange.js';
import { Announcer, watchContent, type A11yMemory } from '../announce/Announcer.js';
import { DefaultsContext } from '../provider/DefaultsContext.js';
import { mergeOptions } from '../provider/mergeOptions.js';
import type { DisplayOptions } from '../provider/options.js';
import { isAboutPage } from '../sources/sourceState.js';
import type { AsyncContext } from '../status/context.js';
import { withLazyFetching } from '../status/withLazyFetching.js';
import { SiblingsStart, type MarkerRef } from '../dom/Siblings.js';
import { chooseViews, waitsForData, type OptOuts } from './chooseViews.js';
import { describeViews } from './describeViews.js';
import { findMutationFailure, unlessHidden, type DismissalState } from './dismissals.js';
import type { ExtendedDefaults, MemberState } from './extensions.js';
import type { Kit } from './kit.js';
import { hasViewsBeside, placeBeside } from './placeBeside.js';
import { StateView, type SharedProps } from './StateView.js';
import { LoaderClock } from '../timing/LoaderClock.js';
import { followLoad, type LoaderState } from '../timing/loaderPhase.js';
import { WaitContext, type Wait } from '../timing/Wait.js';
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
    memory: {},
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
export function useSwitch(kit: Kit, props: SwitchProps, boundary?: BoundaryMemory): ReactElement {
  const options = mergeOptions<ExtendedDefaults, SwitchProps>(useContext(DefaultsContext), props);
  const [state, update] = useViewState(createState);
  const resolution = useResolution(options, kit.readSource, state, update);
  const { context } = resolution;
  const loader = followLoad(waitsForData(context, options), state, update);

  let views = chooseViews(
    resolution,
    loader,
    options.mutations && findMutationFailure(resolution, state, update),
    options,
  );
  if (options.force && !options.skipsViews) views = options.force(views, options.label, options);
  if (views.queryNotice || state.hidden) {
    views.queryNotice = unlessHidden(views.queryNotice, context.isRetrying, state, update);
  }
  const { status } = views;

  const a11y = boundary ?? state;
  const { wait } = boundary ?? state;
  const isReplaced = watchContent(a11y, status === 'success');

  const content =
    status === 'success' && renderContent(options, resolution.data, withLazyFetching(context));
  const hasBeside = hasViewsBeside(views);
  if (status === 'success' && !hasBeside && !a11y.announcer.isFollowing) {
    return inPlaces(false, handOn(wait, content), false);
  }

  const shared: SharedProps = {
    kit,
    options,
    context,
    views,
    canRetry: !!(options.onRetry ?? views.isForced) || resolution.failed.some(({ retry }) => retry),
    isRetryOpen: !!state.pendingRetry,
    focus: a11y.focus,
    carried: state.carried,
    isQuiet: state.isQuiet,
  };
  // As opposed to a poll, or a library's own retry.
  const isRetryAsked = context.isRetrying && !!(state.pendingRetry ?? state.memory.errors);
  const announcement = describeViews(views, loader, isRetryAsked, options, kit);
  announcement.isDismissed = !!state.hidden;
  announcement.isIncomplete = resolution.required.some(
    (source) => source.isPlaceholder || isAboutPage(source),
  );
  const isAnnounced = isReplaced || a11y.announcer.isFollowing || !isSettled(announcement);
  const beside = hasBeside ? placeBeside(shared, content, state.contentStart) : undefined;
  const { GroupMember } = options;
  const { markView } = a11y.focus;

  return inPlaces(
    <>
      {beside?.before}
      {isReplaced && markView && <SiblingsStart marker={markView} />}
    </>,
    status === 'success' ? handOn(wait, content) : <StateView name={status} shared={shared} />,
    <>
      {beside?.after}
      {loader && wait && <LoaderClock options={options} wait={wait} update={update} />}
      {GroupMember && <GroupMember shared={shared} update={update} />}
      {isAnnounced && <Announcer memory={a11y} announcement={announcement} wording={options} />}
    </>,
  );
}

/** The content has a place of its own, so that nothing ever moves it in React's tree. */
function inPlaces(before: ReactNode, content: ReactNode, after: ReactNode): ReactElement {
  return (
    <>
      {before}
      {content}
      {after}
    </>
  );
}

/** Content that came after a loader gets its wait. The provider comes only while there is no content. */
function handOn(wait: Wait | undefined, content: ReactNode): ReactNode {
  return wait ? <WaitContext.Provider value={wait}>{content}</WaitContext.Provider> : content;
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
