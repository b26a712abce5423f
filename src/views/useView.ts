import {
  useCallback,
  useRef,
  type ElementType,
  type ForwardedRef,
  type HTMLAttributes,
  type RefAttributes,
} from 'react';
import { useClientLayoutEffect } from '../dom/useClientLayoutEffect.js';
import { joinWords } from '../provider/joinWords.js';
import { mergeOptions } from '../provider/mergeOptions.js';
import { themeToStyle } from '../provider/tokens.js';
import type { PropsByComponent, ViewProps } from '../provider/viewProps.js';
import type { Mount } from './host/hostsOf.js';
import { useWording, type Wording } from './useWording.js';

export interface View extends Wording {
  isInline: boolean;
  /** The element for a block of content: a `span` where only phrasing content is valid. */
  Block: ElementType;
  classNames: ViewProps<string>['classNames'];
  /** Our class name for one part, and the user's. */
  part: (name: string) => string;
  /** Props for the root element. */
  root: HTMLAttributes<HTMLElement> & RefAttributes<HTMLElement>;
  mount: Mount;
}

type OwnProps<Props> = Omit<Props, 'size' | 'className' | 'classNames' | 'style'>;

/** What every view does: take the provider's defaults, and dress its root and its parts. */
export function useView<Props extends ViewProps<string>>(
  name: 'loader' | 'error' | 'empty' | 'fetching' | 'notice' | 'skeleton' | 'load-more',
  given: Props,
  forwardedRef: ForwardedRef<HTMLElement>,
  component?: keyof PropsByComponent,
): [OwnProps<Props>, View] {
  const { defaults, translate } = useWording();
  const {
    size = defaults.size ?? 'section',
    className,
    classNames,
    style,
    ...props
  }: Props = mergeOptions(component && defaults.componentProps?.[component], given);

  const isInline = size === 'inline';
  const ref = useRef<HTMLElement>(null);
  const setRef = useCallback(
    (element: HTMLElement | null) => {
      ref.current = element;
      return forward(forwardedRef, element);
    },
    [forwardedRef],
  );

  useClientLayoutEffect(() => defaults.onViewMount?.(ref.current), []);

  const root = {
    ref: setRef,
    className: joinWords('asv-view', `asv-${name}`, classNames?.root, className),
    style: { ...themeToStyle(defaults.theme ?? {}), ...style },
    'data-async-view': name,
    'data-size': size,
    'data-color-scheme': defaults.colorScheme,
  };

  return [
    props,
    {
      defaults,
      translate,
      isInline,
      Block: isInline ? 'span' : 'div',
      classNames,
      part: (part) => joinWords(`asv-${part}`, classNames?.[part]),
      root,
      mount: { ref, size, host: defaults.host },
    },
  ];
}

function forward(ref: ForwardedRef<HTMLElement>, element: HTMLElement | null): void {
  // React 19 takes what a function returns for its clean-up.
  if (typeof ref === 'function') return ref(element);
  if (ref) ref.current = element;
}
