import { useContext, useRef, type ReactElement, type ReactNode } from 'react';
import type { AsyncContext } from '../status/context.js';
import { useLoaderStage } from './timing/useLoaderPhase.js';
import { useMutationFailure } from './useMutationFailure.js';
import { isSettled, type Story } from '../a11y/announceChange.js';
import { useResolution, type ResolutionOptions } from './useResolution.js';
import { DefaultsContext } from '../provider/DefaultsContext.js';
import { mergeOptions } from '../provider/mergeOptions.js';
import type { DisplayOptions } from '../provider/options.js';
import { isText } from '../views/ownText.js';
import { Conceal } from './Conceal.js';
import { describeScene } from './describeViews.js';
import { LoaderClock } from './timing/LoaderClock.js';
import { Narrator } from '../a11y/Announcer.js';
import { chooseScene, type Scene } from './chooseViews.js';
import { StateView, type Stage } from './StateView.js';

type Children = ReactNode | ((data: unknown, context: AsyncContext) => ReactNode);

/** The props of `AsyncView`, without the type parameters that tie data to children. */
export interface SwitchProps extends DisplayOptions, ResolutionOptions {
  label?: string;
  /** Shows the children in the loader's place, for a query component's `hasLoading={false}`. */
  skipsLoader?: boolean;
  children?: Children;
}

/** The body of `AsyncView`. A boundary passes one `sharedStory` to views that replace each other. */
export function useSwitch(props: SwitchProps, sharedStory?: Story): ReactElement {
  const options = mergeOptions(useContext(DefaultsContext), props);
  const { forced } = options;
  const marker = useRef<HTMLTemplateElement>(null);

  const live = useResolution(options);
  const { context, resolution } = live;
  const story: Story = sharedStory ?? live.memory;
  const dataStatus =
    options.skipsLoader && context.status === 'loading' ? 'success' : context.status;
  const [loader, setLoader] = useLoaderStage(dataStatus === 'loading');
  const mutationFailure = useMutationFailure(resolution);

  const scene: Scene =
    forced ??
    chooseScene(loader === 'off' ? dataStatus : 'loading', live, mutationFailure, options);
  const { status, activity, queryNotice, mutationNotice, replacement } = scene;
  const moment = describeScene(scene, loader, live.isRetryAsked, options);

  const stage: Stage = { options, context, scene, story, canRetry: live.canRetry || !!forced };
  const notice = queryNotice && <StateView name="notice" stage={stage} notice={queryNotice} />;
  const bar = activity && !replacement && <StateView name="fetching" stage={stage} />;
  const content =
    status === 'success' ? (
      renderContent(options, resolution.required.data, context)
    ) : (
      <StateView name={status} stage={stage} />
    );
  // On a translated page, nothing can be inserted before bare text.
  const isBareText = isText(content);
  // A failed page or save is reported at the end of the content, where the person is looking.
  const isNoticeAtEnd = isBareText || queryNotice?.reason === 'next-page';

  // Each view has a place of its own, so none of them ever moves the content in React's tree.
  return (
    <>
      {!isBareText && bar}
      {!isNoticeAtEnd && notice}
      {replacement && (
        <StateView
          name={replacement}
          stage={stage}
          notice={replacement === 'error' ? mutationNotice : undefined}
        />
      )}
      {replacement && <template ref={marker} />}
      {content}
      {replacement && <Conceal from={marker} />}
      {isBareText && bar}
      {isNoticeAtEnd && notice}
      {mutationNotice && !replacement && (
        <StateView name="notice" stage={stage} notice={mutationNotice} />
      )}
      {loader !== 'off' && <LoaderClock options={options} setStage={setLoader} />}
      {(story.isOpen || !isSettled(moment)) && (
        <Narrator story={story} moment={moment} voice={options} />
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
