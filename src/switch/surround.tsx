import type { ReactNode } from 'react';
import { Announcer } from '../announce/Announcer.js';
import { useClientLayoutEffect } from '../dom/useClientLayoutEffect.js';
import { ContentPlace } from '../focus/ContentPlace.js';
import { GuardEnd, GuardStart } from '../focus/FocusGuard.js';
import { FocusKeeper } from '../focus/FocusKeeper.js';
import { isFetching } from '../sources/sourceState.js';
import { LoaderClock } from '../timing/LoaderClock.js';
import type { VisibleViews } from './chooseViews.js';
import { describeViews } from './describeViews.js';
import { hasViewsBeside, placeBeside } from './placeBeside.js';
import { setterOf } from './slices.js';
import { StateView } from './StateView.js';
import type { ViewModel } from './useViews.js';
import type { ViewScope } from './ViewScope.js';

/** All that a view needs while it is not settled: its state views, its clock, its focus and its voice. */
export function surround(
  model: ViewModel,
  content: ReactNode,
  isBoundary: boolean,
): Record<'before' | 'main' | 'after', ReactNode> {
  const { options, views, state, change } = model;
  const { scope, memory, loader, resetCount } = state;
  const { status, replacement } = views;
  const { GroupMember } = options;

  const hasContent = status === 'success';
  const beside = hasViewsBeside(views) ? placeBeside(model, content) : undefined;
  const hadContent = scope.shows ? scope.shows !== 'state view' : !!memory.sources;
  const replacesContent = hadContent && !hasContent;
  const offers = offerOf(views);
  // What the content does to its own elements is no business of ours, and a loader holds no focus.
  const isSameContent =
    hasContent && scope.shows !== 'state view' && scope.resetCount === resetCount;
  const isStillLoading =
    status === 'loading' && scope.shows === 'state view' && scope.offers === 'loader';
  const ignoresUpdates = (isSameContent && !replacement) || isStillLoading;

  // The offline notice goes with the pause, but the request has then only just been sent.
  const isResuming =
    !!scope.isPaused && !views.queryNotice && model.resolution.required.some(isFetching);
  const announcement = { ...describeViews(model), replacesContent, isResuming };

  return {
    before: (
      <>
        {beside?.before}
        <GuardStart owner={scope} ignoresUpdates={ignoresUpdates} />
        <ContentPlace owner={scope} replacesContent={replacesContent} />
      </>
    ),
    main: hasContent ? content : <StateView name={status} model={model} />,
    after: (
      <>
        <GuardEnd owner={scope} ignoresUpdates={ignoresUpdates} />
        {beside?.after}
        {loader && (
          <LoaderClock
            key={resetCount}
            options={options}
            waiter={scope}
            setLoader={setterOf(change, 'loader')}
          />
        )}
        {GroupMember && <GroupMember model={model} />}
        <FocusKeeper owner={scope} offers={offers} hidesContent={isBoundary || !!replacement} />
        <Announcer speaker={scope} announcement={announcement} wording={options} />
        <NoteShown
          scope={scope}
          resetCount={resetCount}
          shows={!hasContent ? 'state view' : beside || isResuming ? 'content and more' : 'content'}
          isPaused={isResuming || views.queryNotice?.reason === 'offline'}
        />
        {scope.kit.afterEffects?.(model)}
        {options.onShow && <Report model={model} />}
      </>
    ),
  };
}

function offerOf({ status, replacement }: VisibleViews): ViewScope['offers'] {
  // Content that is hidden comes back, and the focus waits for it as it would for a load.
  if (status === 'loading' || replacement) return 'loader';
  if (status === 'error' || status === 'offline') return 'panel';
  return status === 'success' ? 'content' : 'other';
}

/** Writes down what a commit showed, for the next render to compare with. */
export function NoteShown({
  scope,
  ...shown
}: { scope: ViewScope } & Pick<ViewScope, 'shows' | 'isPaused' | 'resetCount'>): null {
  useClientLayoutEffect(() => void Object.assign(scope, shown));
  return null;
}

function Report({ model: { options, views } }: { model: ViewModel }): null {
  useClientLayoutEffect(() => options.onShow?.(views, options.label));
  return null;
}
