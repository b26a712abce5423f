'use client';

import { createContext, type RefObject } from 'react';
import type { FirstDescriber } from '../errors/describeWith.js';
import type { PerQuery } from '../sources/sourceState.js';
import type { Messages } from './messages.js';
import type { SharedOptions } from './options.js';
import type { ColorScheme, Theme } from './tokens.js';

export interface Defaults extends SharedOptions, PerQuery {
  theme?: Theme;
  colorScheme?: ColorScheme;
  messages?: Partial<Messages>;
  /** Around a state view: the switch's `label`. */
  subject?: string;
  /** Around a state view: the `describeError` of the switch's kit. */
  kitDescriber?: FirstDescriber;
  /** Around a state view: told of the view's element, once that is mounted. */
  onViewMount?: (element: Element | null) => void;
  /** Around a state view that `wrap` has put deeper: the content's parent. */
  host?: RefObject<HTMLElement | null>;
  /** Around a loading slot that `wrap` left as it is, where no element of ours may be valid. */
  isBare?: boolean;
  /** Around a state view: whether a group offers the retry in its place. */
  isQuiet?: boolean;
}

export const DefaultsContext = createContext<Defaults | undefined>(undefined);
