import type { ReactElement, ReactNode } from 'react';
import { defaultFetchingDelay } from '../provider/timing.js';
import { animate, SiblingsEnd, SiblingsStart, type MarkerRef } from '../dom/Siblings.js';
import { isText } from '../dom/ownText.js';
import type { VisibleViews } from './chooseViews.js';
import { Conceal } from './Conceal.js';
import { UnlessClaimed } from './UnlessClaimed.js';
import { StateView } from './StateView.js';
import type { ViewModel } from './useViews.js';
import type { ViewScope } from './ViewScope.js';

export function hasViewsBeside(views: VisibleViews): boolean {
  return !!(views.activity || views.queryNotice || views.mutationNotice || views.isDimmed);
}

/** What goes before content that stays on screen, and what after it. */
export function placeBeside(
  model: ViewModel,
  content: ReactNode,
): Record<'before' | 'after', ReactElement> {
  const contentStart = contentStartOf(model.state.scope);
  const { activity, queryNotice, mutationNotice, replacement, isDimmed } = model.views;
  const { wrap, fetching, fetchingDelay: delay = defaultFetchingDelay } = model.options;

  const bar = activity && !replacement && <StateView name="fetching" model={model} />;
  const notice = queryNotice && (
    <UnlessClaimed notice={queryNotice} scope={model.state.scope}>
      <StateView name="notice" model={model} notice={queryNotice} />
    </UnlessClaimed>
  );
  // On a translated page, nothing can be inserted before bare text.
  const isBareText = isText(content);
  // A wrapped bar is a row or an item, which must not become the first.
  const isBarAtEnd = isBareText || (wrap && !fetching);
  const isNoticeAtEnd = isBareText || queryNotice?.isAtEnd;
  const fade = isDimmed && !replacement && !isBareText && fadeAfter(delay);

  return {
    before: (
      <>
        {!isBarAtEnd && bar}
        {!isNoticeAtEnd && notice}
        {replacement && (
          <StateView
            name={replacement}
            model={model}
            notice={replacement === 'error' ? mutationNotice : undefined}
          />
        )}
        {replacement && <template ref={contentStart} />}
        {fade && <SiblingsStart marker={contentStart} />}
      </>
    ),
    after: (
      <>
        {replacement && <Conceal from={contentStart} />}
        {fade && <SiblingsEnd marker={contentStart} apply={fade} />}
        {isBarAtEnd && bar}
        {isNoticeAtEnd && notice}
        {mutationNotice && !replacement && (
          <StateView name="notice" model={model} notice={mutationNotice} />
        )}
      </>
    ),
  };
}

/** Made when it is first needed, so that a settled view does without. */
function contentStartOf(scope: ViewScope): MarkerRef {
  return (scope.contentStart ??= { current: null });
}

/** As faint as keeps near-black text at a contrast of 4.5:1. What is unseen stays unseen. */
function fadeAfter(delay: number) {
  return (element: HTMLElement) => {
    const opacity = 0.62 * Number(getComputedStyle(element).opacity);
    return animate({ opacity }, { delay, duration: 200, fill: 'forwards' })(element);
  };
}
