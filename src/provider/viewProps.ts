// The views' props live with the theme, because they are also what a replacement must accept.
import type { ButtonHTMLAttributes, CSSProperties, HTMLAttributes, ReactNode } from 'react';
import type { NoticeReason } from '../status/context.js';
import type { ErrorKind } from '../errors/description.js';

export type Size = 'inline' | 'section' | 'page';

export interface ViewProps<Part extends string = never> extends Omit<
  HTMLAttributes<HTMLElement>,
  'title' | 'children'
> {
  /**
   * `inline` renders phrasing content only, so it is valid inside a paragraph.
   * @default 'section'
   */
  size?: Size | undefined;
  /** A class name for each part. */
  classNames?: Partial<Record<Part | 'root', string>> | undefined;
}

export interface Compact {
  /** The small form. Left out, a `section` view takes it by itself where its host has little room. */
  compact?: boolean | undefined;
}

export interface LoaderProps extends ViewProps<'spinner' | 'progress' | 'label' | 'slow'>, Compact {
  /**
   * The text under the spinner, and its accessible name.
   * @default 'Loading…'
   */
  label?: string | undefined;
  /**
   * Keeps the label for screen readers only.
   * @default false
   */
  hideLabel?: boolean | undefined;
  /** From 0 to 1. Shows a bar in place of the spinner. */
  progress?: number | undefined;
  /** Space to hold, so that the page does not jump when the content comes. */
  minHeight?: CSSProperties['minHeight'];
  /**
   * Milliseconds until the loader says that this is taking long; 0 never does.
   * @default 10000
   */
  slowAfter?: number | undefined;
}

export type PanelPart = 'icon' | 'title' | 'description' | 'actions';

export interface PanelContent {
  /** Replaces the icon; `null` shows none. */
  icon?: ReactNode;
  /** Replaces the title. */
  title?: ReactNode;
  /** Replaces the line under the title; `null` shows none. */
  description?: ReactNode;
  /** Buttons or links to add. */
  actions?: ReactNode;
  /** Makes the title a heading. Without it the title stays out of the page's outline. */
  headingLevel?: 1 | 2 | 3 | 4 | 5 | 6 | undefined;
}

export interface Recovery {
  /** Shows a retry button. It is called with no arguments, and is busy until a promise that it returns ends. */
  onRetry?: (() => void) | undefined;
  /**
   * Shows the retry button as busy. It keeps the focus and ignores presses.
   * @default false
   */
  isRetrying?: boolean | undefined;
  /** Shows a dismiss button. It is called with no arguments. */
  onDismiss?: (() => void) | undefined;
}

export interface ErrorPanelProps
  extends ViewProps<PanelPart | 'button' | 'details'>, PanelContent, Recovery, Compact {
  /** Anything that was thrown. It picks the icon and the words. */
  error?: unknown;
  /** Overrides the kind that is read from `error`. `forbidden` and `not-found` offer no retry. */
  kind?: ErrorKind | undefined;
  /**
   * Whether to offer the collapsed technical details. The `inline` size never does.
   * @default true
   */
  showDetails?: boolean | undefined;
}

export interface EmptyProps extends ViewProps<PanelPart | 'illustration'>, PanelContent, Compact {
  /**
   * Why there is nothing. It picks the icon and the words.
   * @default 'first-use'
   */
  kind?: 'first-use' | 'no-results' | 'done' | undefined;
  /** A picture to show at its own size in place of the icon. */
  illustration?: ReactNode;
}

export interface FetchingProps extends ViewProps {
  /**
   * The accessible name.
   * @default 'Refreshing…'
   */
  label?: string | undefined;
}

export interface NoticeProps extends ViewProps<'icon' | 'message' | 'button'>, Recovery, Compact {
  /**
   * What happened. It picks the words; `offline` is drawn quietly.
   * @default 'refresh'
   */
  reason?: NoticeReason | undefined;
  /** Anything that was thrown. If it has a sentence for people, that is added. */
  error?: unknown;
  /** Replaces the words. */
  message?: ReactNode;
}

export interface SkeletonProps extends ViewProps<'shape'> {
  /** Real components with sample data, to draw as grey shapes. They do mount, so they should not fetch. */
  children?: ReactNode;
  /** @default 'text' */
  shape?: 'text' | 'block' | 'circle' | undefined;
  /**
   * How many lines of text.
   * @default 1
   */
  lines?: number | undefined;
  /** Any CSS width. A circle takes it for its height too. */
  width?: CSSProperties['width'];
  /** The height of a block. */
  height?: CSSProperties['height'];
}

/** A replacement must pass these on to a real `<button>`. A busy one has `aria-disabled`. */
export type ButtonProps = Pick<
  ButtonHTMLAttributes<HTMLButtonElement>,
  'type' | 'className' | 'children' | 'onClick' | 'aria-disabled' | 'aria-label'
>;

export interface PropsByComponent {
  Loader: LoaderProps;
  ErrorPanel: ErrorPanelProps;
  Empty: EmptyProps;
  Fetching: FetchingProps;
  Notice: NoticeProps;
  Button: ButtonProps;
}
