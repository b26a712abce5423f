// What `AsyncGroup` and the testing tools hand down with the defaults, so that the switch needs none
// of their code.
import type { ComponentType } from 'react';
import type { Defaults } from '../provider/DefaultsContext.js';
import type { VisibleViews } from './chooseViews.js';
import type { ViewModel } from './useViews.js';

export interface ExtendedDefaults extends Defaults {
  /** Mounted by each view for as long as it is not settled. */
  GroupMember?: ComponentType<{ model: ViewModel }>;
  /** Has the last word on which views show. */
  force?: (views: VisibleViews, label: string | undefined, options: Defaults) => VisibleViews;
  forcesBoundaries?: boolean;
  /** Told what each view shows, at each of its commits. Returns what to run when that is over. */
  onShow?: (views: VisibleViews, label: string | undefined) => () => void;
}
