import type { DOMAttributes } from 'react';
import type { Wording } from '../useWording.js';
import { inWidgets } from './inWidgets.js';

export type ButtonHandlers = Pick<
  DOMAttributes<HTMLElement>,
  'onMouseDown' | 'onKeyDownCapture' | 'onFocus' | 'onBlur'
>;

/** One button of a view. */
export interface ViewAction<Name extends string = string> {
  /** What it does. This is also the key of its label in `messages`. */
  name: Name;
  label: string;
  /** Whether what it started is still running. */
  isBusy: boolean;
  /** Whether the server has asked for a wait, which the description then counts down. */
  isHeld: boolean;
  /** Does it, unless it is busy or held. */
  onPress: () => void;
  /** Spread these on a button. They hold its label and its handler, and look after the focus. */
  props: ButtonHandlers & {
    type: 'button';
    children: string;
    onClick: () => void;
    'aria-label'?: string;
    'aria-disabled'?: true;
  };
}

type ActionName = 'retry' | 'reload' | 'signIn' | 'dismiss' | 'loadMore' | 'loadEarlier';

interface ActionState extends ButtonHandlers {
  isBusy?: boolean | undefined;
  isHeld?: boolean | undefined;
}

export function createAction<Name extends ActionName>(
  { defaults: { subject }, translate }: Wording,
  name: Name,
  run: () => void,
  { isBusy = false, isHeld = false, ...handlers }: ActionState = {},
): ViewAction<Name> {
  const label = translate(name);
  const isBlocked = isBusy || isHeld;
  const onPress = () => void (isBlocked || run());

  const props: ViewAction['props'] = {
    type: 'button',
    children: label,
    onClick: onPress,
    ...inWidgets,
    ...handlers,
  };
  // `disabled` would drop the focus.
  if (isBlocked) props['aria-disabled'] = true;
  // Dismiss is usually drawn as a cross, which has no words of its own.
  if (name === 'dismiss') props['aria-label'] = label;
  if (subject) props['aria-label'] = translate('button.labelled', { text: label, label: subject });

  return { name, label, isBusy, isHeld, onPress, props };
}
