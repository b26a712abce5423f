import { useContext, type ReactNode } from 'react';
import { notePage } from '../announce/Announcer.js';
import { ownText } from '../dom/ownText.js';
import { useParent } from '../dom/useParent.js';
import { FocusGuard } from '../focus/FocusGuard.js';
import { DefaultsContext, type Defaults } from '../provider/DefaultsContext.js';
import { defaultSlowAfter } from '../provider/timing.js';
import { Delayed, DelayedSiblings } from '../timing/Delayed.js';
import { renderSlot, type SlotProps } from './renderSlot.js';
import type { ViewModel } from './useViews.js';

/** One state view: the slot or the kit's view, with its delay, its `wrap` and its defaults. */
export function StateView(props: SlotProps): ReactNode {
  const defaults = useContext(DefaultsContext);
  const [host, hostMarker] = useParent();
  const { name, model, notice } = props;
  const { wrap, delay, fetchingDelay, size } = model.options;
  const { scope, loader, isQuiet } = model.state;
  const carried = loader?.carried;

  const content = ownText(renderSlot(props));
  if (content == null || content === false) return null;

  const delayed =
    name === 'loading' || name === 'fetching' ? (
      <Delayed
        kind={name}
        delay={name === 'loading' ? delay : fetchingDelay}
        carried={carried}
        isInline={size === 'inline'}
        onMount={(element) => notePage(scope, element)}
        hasStylesheet={!!scope.kit.isBuiltIn}
      >
        {content}
      </Delayed>
    ) : (
      content
    );
  const wrapped = wrap ? wrap(delayed, { name }) : delayed;
  const isBare = wrap && name === 'loading' && wrapped === delayed;

  const view = (
    <DefaultsContext.Provider
      value={{
        ...defaults,
        ...forViews(model),
        host,
        isBare,
        isQuiet: isQuiet && !notice?.dismiss,
      }}
    >
      {wrap && (name === 'fetching' || name === 'notice') && hostMarker}
      {/* An even number of elements before the content flips no stripe. */}
      {!wrap && name === 'fetching' && size !== 'inline' && <template hidden />}
      {isBare ? (
        <DelayedSiblings key={carried?.delay} delay={delay} carried={carried}>
          {content}
        </DelayedSiblings>
      ) : (
        wrapped
      )}
    </DefaultsContext.Provider>
  );

  // The switch guards the content's own place.
  return notice ? <FocusGuard owner={scope}>{view}</FocusGuard> : view;
}

/** Only what views need is handed down: an `AsyncView` inside a slot must not inherit that slot. */
function forViews({ options, state }: ViewModel): Defaults {
  const { size, compact, components, componentProps, describeError, onSignIn, label } = options;
  const elapsed = state.loader?.carried?.elapsed;
  let { slowAfter } = options;
  if (elapsed !== undefined && slowAfter !== 0) {
    slowAfter = Math.max((slowAfter ?? defaultSlowAfter) - elapsed, 1);
  }

  return {
    size,
    compact,
    slowAfter,
    components,
    componentProps,
    describeError,
    onSignIn,
    subject: label,
    onViewMount: (element) => notePage(state.scope, element),
    kitDescriber: state.scope.kit.describeError,
  };
}
