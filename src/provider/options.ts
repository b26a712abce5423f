import type { ComponentType, ElementType, ReactNode } from 'react';
import type { ErrorRules } from '../errors/withErrorRules.js';
import type { ResolveRules } from '../status/resolve.js';
import type { AsyncContext, NoticeDetails } from '../status/context.js';
import type { PropsByComponent, Size } from './viewProps.js';

/**
 * A node to show, a string for the built-in view to say, or a function that returns either.
 * `undefined` inherits and `null` shows nothing.
 */
export type Slot<Context = AsyncContext> = ReactNode | ((context: Context) => ReactNode);

export type SlotName = 'loading' | 'error' | 'empty' | 'idle' | 'offline' | 'fetching' | 'notice';

// A rest parameter, so that a program which calls a `wrap` with the view alone still compiles.
type Wrap = (view: ReactNode, ...slot: { name: SlotName }[]) => ReactNode;

export type Components = {
  [Name in keyof PropsByComponent]?: ComponentType<PropsByComponent[Name]>;
};

type ComponentPresets = {
  // Only a replaced button has props that we do not know, such as a variant.
  [Name in keyof PropsByComponent]?: PropsByComponent[Name] &
    Record<Name extends 'Button' ? string : `data-${string}`, unknown>;
};

/** What is shown, and when. */
export interface DisplayOptions<Context = AsyncContext> extends ErrorRules {
  /** Shown during the first load. A string is the loader's label. */
  loading?: Slot<Context>;
  /** Shown when data failed to load. A string is the panel's title. */
  error?: Slot<Context & Pick<NoticeDetails, 'dismiss'>>;
  /** Shown when the data is empty. A string is the view's title. */
  empty?: Slot<Context>;
  /** Shown while a query is disabled or not started. Nothing by default. */
  idle?: Slot<Context>;
  /** Shown while the first load waits for the network. A string is the panel's title. */
  offline?: Slot<Context>;
  /** Shown beside the content during a refresh or a mutation. A string is its accessible name. */
  fetching?: Slot<Context>;
  /** Shown beside the content after a failure. A string is the notice's message. */
  notice?: Slot<Context & NoticeDetails>;
  /** Replaces built-in views, or the button inside them, by name. */
  components?: Components | undefined;
  /** Default props for the views and the button, by name. */
  componentProps?: ComponentPresets | undefined;
  /**
   * Shows a background refresh: `true` beside the content, `'replace'` in its place.
   * @default false
   */
  showFetching?: boolean | 'replace' | undefined;
  /**
   * Shows pending and failed mutations: `true` beside the content, `'replace'` in its place.
   * @default true
   */
  showMutations?: boolean | 'replace' | undefined;
  /**
   * Milliseconds until the loader begins to fade in. With 0 it shows at once.
   * @default 200
   */
  delay?: number | undefined;
  /**
   * Milliseconds for which a loader that became visible stays. Content is held back meanwhile, so an
   * effect on the data, in the component that has the query, finds no ref to it.
   * @default 0
   */
  minDuration?: number | undefined;
  /**
   * Milliseconds until the loader says that this is taking long; 0 never does.
   * @default 10000
   */
  slowAfter?: number | undefined;
  /**
   * Milliseconds until the refresh indicator becomes visible.
   * @default 500
   */
  fetchingDelay?: number | undefined;
  /**
   * The size of the state views. `inline` is valid inside a paragraph.
   * @default 'section'
   */
  size?: Size | undefined;
  /** Goes around every state view and notice, for instance to make a table row of it. */
  wrap?: Wrap | undefined;
  /** The small form of the views. Left out, each takes it by itself where its host has little room. */
  compact?: boolean | undefined;
  /** After `fetchingDelay`, fades the content while it is another request's, or during any refresh. */
  dim?: 'previous' | 'fetching' | false | undefined;
  /** Gives a signed-out person a Sign in button, in place of retry. It is called with no arguments. */
  onSignIn?: (() => void) | undefined;
  /** An error boundary to put around the children: `AsyncBoundary` or your own. */
  ErrorBoundary?: ElementType | undefined;
  /** Props for that boundary. */
  errorBoundaryProps?: Record<string, unknown> | undefined;
}

/** The options that a provider and a single view have in common. */
export type SharedOptions<Context = AsyncContext> = DisplayOptions<Context> & ResolveRules;
