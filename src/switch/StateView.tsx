import { useContext, type ComponentType, type ReactNode } from 'react';
import { withLazyFetching } from '../status/withLazyFetching.js';
import type { LazyContext } from '../status/resolve.js';
import { bookmarkFocus, type FocusMemory } from '../focus/bookmarkFocus.js';
import { DefaultsContext, type Defaults } from '../provider/DefaultsContext.js';
import { mergeOptions } from '../provider/mergeOptions.js';
import { createTranslate } from '../provider/messages.js';
import type { Slot, SlotName } from '../provider/options.js';
import type { ViewProps } from '../provider/viewProps.js';
import { useParent } from '../dom/useParent.js';
import { ownText } from '../dom/ownText.js';
import { Delayed, DelayedSiblings } from '../timing/Delayed.js';
import type { LoaderState } from '../timing/loaderPhase.js';
import { defaultSlowAfter } from '../provider/timing.js';
import { FocusBookmark } from '../focus/FocusBookmark.js';
import type { Kit } from './kit.js';
import type { VisibleViews, VisibleNotice } from './chooseViews.js';

/** What all the state views of one `AsyncView` share. */
export interface SharedProps {
  kit: Kit;
  options: Defaults & { label?: string };
  context: LazyContext;
  /** Whether a retry that was pressed has not ended, running or not. */
  isRetryOpen: boolean;
  views: VisibleViews;
  canRetry: boolean;
  focus: FocusMemory;
  carried: LoaderState['carried'];
  /** Whether a group offers the retry in this view's place. */
  isQuiet: boolean | undefined;
}

/** For each slot: its view, and the prop that takes a string. */
const slotViews = {
  loading: ['Loader', 'label'],
  error: ['ErrorPanel', 'title'],
  offline: ['ErrorPanel', 'title'],
  empty: ['Empty', 'title'],
  fetching: ['Fetching', 'label'],
  notice: ['Notice', 'message'],
} as const;

interface StateViewProps {
  name: SlotName;
  shared: SharedProps;
  /** The failure that this view is about, when it shows beside kept data. */
  notice?: VisibleNotice;
}

/** One state view: the slot or the built-in view, with its delay, its `wrap` and its defaults. */
export function StateView(props: StateViewProps): ReactNode {
  const defaults = useContext(DefaultsContext);
  const [host, hostMarker] = useParent();
  const { name, shared } = props;
  const { carried, isQuiet } = shared;
  const { wrap, delay, fetchingDelay, label } = shared.options;
  const { size, compact, components, componentProps, describeError, onSignIn } = shared.options;
  let { slowAfter } = shared.options;
  if (carried && slowAfter !== 0) {
    slowAfter = Math.max((slowAfter ?? defaultSlowAfter) - carried.elapsed, 1);
  }

  const content = ownText(renderSlot(props));
  if (content == null || content === false) return null;

  const delayed =
    name === 'loading' || name === 'fetching' ? (
      <Delayed
        kind={name}
        delay={name === 'loading' ? delay : fetchingDelay}
        carriedDelay={carried?.delay}
        isInline={size === 'inline'}
      >
        {content}
      </Delayed>
    ) : (
      content
    );
  const wrapped = wrap ? wrap(delayed, { name }) : delayed;
  const isBare = wrap && name === 'loading' && wrapped === delayed;

  // Only what views need is handed down: an `AsyncView` inside a slot must not inherit that slot.
  const forViews = {
    size,
    compact,
    slowAfter,
    components,
    componentProps,
    describeError,
    onSignIn,
  };
  const view = (
    <DefaultsContext.Provider
      value={{
        ...defaults,
        ...forViews,
        subject: label,
        kitDescriber: shared.kit.describeError,
        host,
        isBare,
        isQuiet: isQuiet && !props.notice?.dismiss,
      }}
    >
      {wrap && (name === 'fetching' || name === 'notice') && hostMarker}
      {/* An even number of elements before the content flips no stripe. */}
      {!wrap && name === 'fetching' && size !== 'inline' && <template hidden />}
      {isBare ? (
        <DelayedSiblings key={carried?.delay} delay={carried?.delay ?? delay}>
          {content}
        </DelayedSiblings>
      ) : (
        wrapped
      )}
    </DefaultsContext.Provider>
  );

  const mayHoldFocus = name === 'error' || name === 'offline' || name === 'notice';
  return mayHoldFocus ? <FocusBookmark memory={shared.focus}>{view}</FocusBookmark> : view;
}

function renderSlot(props: StateViewProps): ReactNode {
  const { name, notice, shared } = props;
  const { options, context, views } = shared;

  // Called, not mounted: an inline function would be a new component on every render.
  const slot = options[name] as Slot;
  const content =
    typeof slot === 'function'
      ? slot(withLazyFetching({ ...context, status: views.status, error: views.error, ...notice }))
      : slot;
  if (name === 'idle' || (content !== undefined && typeof content !== 'string')) return content;

  const [viewName, textProp] = slotViews[name];
  const View = (options.components?.[viewName] ??
    shared.kit.components[viewName]) as ComponentType<ViewProps>;
  const presets = mergeOptions(defaultPropsOf(props), options.componentProps?.[viewName] ?? {});
  const text = content === undefined ? {} : { [textProp]: content };
  // A preset size must not put a block inside the paragraph of an inline switch.
  const size = options.size ?? options.componentProps?.[viewName]?.size ?? 'section';

  return <View {...presets} size={size} {...statePropsOf(props)} {...text} />;
}

/** Props that `componentProps` may override. */
function defaultPropsOf({ name, shared: { options, views } }: StateViewProps): object | undefined {
  if (name !== 'loading' && name !== 'fetching') return undefined;

  const { label, messages } = options;
  const translate = createTranslate(messages);
  if (views.activity) return { label: translate(views.activity) };
  return { label: label ? translate('loading.labelled', { label }) : translate('loading') };
}

function statePropsOf({ name, notice, shared }: StateViewProps): object | undefined {
  const { isRetrying } = shared.context;
  function retry(): void {
    // The next answer may be one that offers no retry, such as a 403, and take the button away.
    bookmarkFocus(shared.focus);
    shared.context.retry();
  }

  const recovery = notice?.dismiss
    ? { onDismiss: notice.dismiss }
    : {
        onRetry: shared.canRetry && !shared.isQuiet ? retry : undefined,
        isRetrying,
        ...(notice?.hide && { onDismiss: notice.hide }),
      };

  // Being offline ends by itself, but a button that was just pressed must not vanish under the focus.
  const whileOffline = shared.isRetryOpen && { onRetry: retry, isRetrying };

  switch (name) {
    case 'error':
      return { error: (notice ?? shared.views).error, ...recovery };
    case 'offline':
      return { kind: name, ...whileOffline };
    case 'notice':
      return {
        reason: notice?.reason,
        error: notice?.error,
        ...(notice?.message && {
          message: createTranslate(shared.options.messages)(notice.message),
        }),
        ...(notice?.reason === 'offline' ? whileOffline : recovery),
      };
  }
}
