import type { ComponentType, ReactNode } from 'react';
import { mergeOptions } from '../provider/mergeOptions.js';
import { createTranslate } from '../provider/messages.js';
import type { Slot, SlotName } from '../provider/options.js';
import type { ViewProps } from '../provider/viewProps.js';
import { withLazyFetching } from '../status/withLazyFetching.js';
import type { VisibleNotice } from './chooseViews.js';
import type { ViewModel } from './useViews.js';

/** For each slot: its view, and the prop that takes a string. */
const slotViews = {
  loading: ['Loader', 'label'],
  error: ['ErrorPanel', 'title'],
  offline: ['ErrorPanel', 'title'],
  empty: ['Empty', 'title'],
  fetching: ['Fetching', 'label'],
  notice: ['Notice', 'message'],
} as const;

export interface SlotProps {
  name: SlotName;
  model: ViewModel;
  /** The failure that this view is about, when it shows beside kept data. */
  notice?: VisibleNotice;
}

/** A forced failure has its button, whatever the result could do. */
export function canRetry({ options, views, resolution }: ViewModel): boolean {
  return !!(options.onRetry ?? views.isForced) || resolution.failed.some(({ retry }) => retry);
}

/** The slot, or else the kit's view with the props that this state gives it. */
export function renderSlot(props: SlotProps): ReactNode {
  const { name, notice, model } = props;
  const { options, views } = model;
  const { context } = model.resolution;

  // Called, not mounted: an inline function would be a new component on every render.
  const slot = options[name] as Slot;
  const content =
    typeof slot === 'function'
      ? slot(withLazyFetching({ ...context, status: views.status, error: views.error, ...notice }))
      : slot;
  if (name === 'idle' || (content !== undefined && typeof content !== 'string')) return content;

  const [viewName, textProp] = slotViews[name];
  const View = (options.components?.[viewName] ??
    model.state.scope.kit.components[viewName]) as ComponentType<ViewProps>;
  const presets = mergeOptions(defaultPropsOf(props), options.componentProps?.[viewName] ?? {});
  const text = content === undefined ? {} : { [textProp]: content };
  // A preset size must not put a block inside the paragraph of an inline switch.
  const size = options.size ?? options.componentProps?.[viewName]?.size ?? 'section';

  return <View {...presets} size={size} {...statePropsOf(props)} {...text} />;
}

/** Props that `componentProps` may override. */
function defaultPropsOf({ name, model: { options, views } }: SlotProps): object | undefined {
  if (name !== 'loading' && name !== 'fetching') return undefined;

  const { label, messages } = options;
  const translate = createTranslate(messages);
  if (views.activity) return { label: translate(views.activity) };
  return { label: label ? translate('loading.labelled', { label }) : translate('loading') };
}

function statePropsOf({ name, notice, model }: SlotProps): object | undefined {
  const { isRetrying, retry } = model.resolution.context;
  const { isQuiet, pendingRetry } = model.state;

  const recovery = notice?.dismiss
    ? { onDismiss: notice.dismiss }
    : {
        onRetry: canRetry(model) && !isQuiet ? retry : undefined,
        isRetrying,
        ...(notice?.hide && { onDismiss: notice.hide }),
      };

  // Being offline ends by itself, but a button that was just pressed must not vanish under the focus.
  const whileOffline = pendingRetry && { onRetry: retry, isRetrying };

  switch (name) {
    case 'error':
      return { error: (notice ?? model.views).error, ...recovery };
    case 'offline':
      return { kind: name, ...whileOffline };
    case 'notice':
      return {
        reason: notice?.reason,
        error: notice?.error,
        ...(notice?.message && {
          message: createTranslate(model.options.messages)(notice.message),
        }),
        ...(notice?.reason === 'offline' ? whileOffline : recovery),
      };
  }
}
