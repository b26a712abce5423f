import { createRef, useContext, type ReactElement, type ReactNode, type RefObject } from 'react';
import { isSettled } from '../a11y/announceChange.js';
import { Announcer, watchContent, type A11yMemory } from '../a11y/Announcer.js';
import { applyErrorRules } from '../errors/applyErrorRules.js';
import { DefaultsContext } from '../provider/DefaultsContext.js';
import { mergeOptions } from '../provider/mergeOptions.js';
import type { DisplayOptions } from '../provider/options.js';
import { defaultFetchingDelay } from '../provider/timing.js';
import type { AsyncContext } from '../status/context.js';
import { animate, SiblingsEnd, SiblingsStart } from '../views/host/Siblings.js';
import { isText } from '../views/ownText.js';
import { chooseViews, waitsForData, type OptOuts } from './chooseViews.js';
import { Conceal } from './Conceal.js';
import { describeViews } from './describeViews.js';
import { StateView, type SharedProps } from './StateView.js';
import { LoaderClock } from './timing/LoaderClock.js';
import { followLoad, type LoaderState } from './timing/loaderPhase.js';
import { findMutationFailure, unlessHidden, type DismissalState } from './dismissals.js';
import { useResolution, type ResolutionOptions, type ResolutionState } from './useResolution.js';
import { useViewState } from './useViewState.js';

type Children = ReactNode | ((data: unknown, context: AsyncContext) => ReactNode);

/** The props of `AsyncView`, without the type parameters that tie data to children. */
export interface SwitchProps extends DisplayOptions, OptOuts, ResolutionOptions {
  label?: string;
  children?: Children;
}

interface SwitchState extends ResolutionState, LoaderState, DismissalState, A11yMemory {
  contentStart: RefObject<HTMLTemplateElement | null>;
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

/** The body of `AsyncView`. A boundary passes one `sharedMemory` to views that replace each other. */
export function useSwitch(props: SwitchProps, sharedMemory?: A11yMemory): ReactElement {
  const options = mergeOptions(useContext(DefaultsContext), props);
  const [state, update] = useViewState(createState);
  const { contentStart } = state;
  const live = useResolution(options, state, update);
  const { context, resolution } = live;
  const loader = followLoad(waitsForData(resolution, options), state, update);
  const mutationFailure = findMutationFailure(resolution, state, update);

  const views = chooseViews(live, loader, mutationFailure, options);
  views.queryNotice = unlessHidden(views.queryNotice, live.fields.isRetrying, state, update);
  const { status, activity, queryNotice, mutationNotice, replacement } = views;
  const announcement = describeViews(views, loader, live.isRetryAsked, options);

  const a11y = sharedMemory ?? state;
  const canRetry = live.canRetry || !!options.forced;
  const shared: SharedProps = {
    options,
    context: live.fields,
    views,
    canRetry,
    isRetryOpen: !!state.pendingRetry,
    focus: a11y.focus,
  };

  const content =
    status === 'success' ? (
      renderContent(options, resolution.required.data, context)
    ) : (
      <StateView name={status} shared={shared} />
    );

  const bar = activity && !replacement && <StateView name="fetching" shared={shared} />;
  const notice = queryNotice && <StateView name="notice" shared={shared} notice={queryNotice} />;
  // On a translated page, nothing can be inserted before bare text.
  const isBareText = isText(content);
  const isDimmed = views.isDimmed && !replacement && !isBareText;
  // A wrapped bar is a row or an item, which must not become the first.
  const isBarAtEnd = isBareText || (options.wrap && !options.fetching);
  // A failed page or save is reported at the end of the content, where the person is looking.
  const isNoticeAtEnd = isBareText || queryNotice?.reason === 'next-page';
  const isReplaced = watchContent(a11y, status === 'success');
  const isAnnounced = isReplaced || a11y.announcer.isFollowing || !isSettled(announcement);
  const isPlain = !isAnnounced && !activity && !queryNotice && !mutationNotice && !isDimmed;

  // Each view has a place of its own, so none of them ever moves the content in React's tree.
  return (
    <>
      {!isPlain && (
        <>
          {!isBarAtEnd && bar}
          {!isNoticeAtEnd && notice}
          {replacement && (
            <StateView
              name={replacement}
              shared={shared}
              notice={replacement === 'error' ? mutationNotice : undefined}
            />
          )}
          {replacement && <template ref={contentStart} />}
          {isDimmed && <SiblingsStart marker={contentStart} />}
        </>
      )}
      {content}
      {!isPlain && (
        <>
          {replacement && <Conceal from={contentStart} />}
          {isDimmed && <SiblingsEnd marker={contentStart} apply={fade(options)} />}
          {isBarAtEnd && bar}
          {isNoticeAtEnd && notice}
          {mutationNotice && !replacement && (
            <StateView name="notice" shared={shared} notice={mutationNotice} />
          )}
          {loader && <LoaderClock options={options} update={update} />}
          {isAnnounced && <Announcer memory={a11y} announcement={announcement} wording={options} />}
        </>
      )}
    </>
  );
}

/** As faint as keeps near-black text at a contrast of 4.5:1. */
function fade({ fetchingDelay: delay = defaultFetchingDelay }: SwitchProps) {
  return animate({ opacity: 0.62 }, { delay, duration: 200, fill: 'forwards' });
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
