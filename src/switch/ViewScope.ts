'use client';

import { createContext } from 'react';
import type { Speaker } from '../announce/announceChange.js';
import type { MarkerRef } from '../dom/Siblings.js';
import type { FocusOwner } from '../focus/LostFocus.js';
import type { Memory } from '../sources/readSource.js';
import type { Waiter } from '../timing/Wait.js';
import type { Kit } from './kit.js';

/**
 * What lasts for a view's whole life, and is written only during commits. What is in the view can
 * reach it, and nothing else can. A boundary shares one between its loader, its panel and its content.
 */
export interface ViewScope extends Speaker, FocusOwner, Waiter {
  kit: Kit;
  outer: ViewScope | undefined;
  /** What its sources were at the last commit. A boundary has none. */
  memory?: Memory;
  /** What its last commit showed. Unset for as long as that has only ever been settled content. */
  shows?: 'content' | 'content and more' | 'state view';
  /** How often `resetKeys` had changed by then. */
  resetCount?: number | undefined;
  /** Whether its last commit had a refresh that waits, or has waited, for the network. */
  isPaused?: boolean;
  /** Just before the content, while that is hidden or dimmed. */
  contentStart?: MarkerRef;
}

export const ScopeContext = /* @__PURE__ */ createContext<ViewScope | undefined>(undefined);
