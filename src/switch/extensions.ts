// What `AsyncGroup` and `ForceAsyncState` hand down with the defaults, so that the switch needs none
// of their code.
import type { ComponentType } from 'react';
import type { Defaults } from '../provider/DefaultsContext.js';
import type { VisibleViews } from './chooseViews.js';
import type { SharedProps } from './StateView.js';
import type { Update } from './useViewState.js';

export interface MemberState {
  isQuiet?: boolean;
}

export interface MemberProps {
  shared: SharedProps;
  update: Update<MemberState>;
}

export interface ExtendedDefaults extends Defaults {
  /** Mounted by each view for as long as it is not settled. */
  GroupMember?: ComponentType<MemberProps>;
  /** Has the last word on which views show. */
  force?: (views: VisibleViews, label: string | undefined, options: Defaults) => VisibleViews;
  forcesBoundaries?: boolean;
}
