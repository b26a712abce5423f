import type { Dispatch } from 'react';
import type { DisplayOptions } from '../provider/options.js';
import { isSameKeys, type ResetKeys } from '../sources/isSameKeys.js';
import type { Memory } from '../sources/readSource.js';
import type { ResetRules } from '../sources/withResetKeys.js';
import type { Resolution } from '../status/resolve.js';
import { nextLoader, type LoaderState } from '../timing/loaderPhase.js';
import { chooseViews, waitsForData, type OptOuts, type VisibleViews } from './chooseViews.js';
import {
  isAboutStaleData,
  isSameOutage,
  mutationNoticeOf,
  outageOf,
  stillDismissedErrors,
  type DismissedErrors,
  type DismissedNotice,
} from './dismissals.js';
import type { ExtendedDefaults } from './extensions.js';
import { setterOf, useSlices } from './slices.js';
import { useResolution, type PendingRetry, type ResolutionOptions } from './useResolution.js';
import type { ViewScope } from './ViewScope.js';

export interface SwitchOptions extends DisplayOptions, OptOuts, ResolutionOptions, ResetRules {
  label?: string;
}

export interface SwitchState {
  readonly scope: ViewScope;
  readonly memory: Memory;
  resetKeys?: ResetKeys | undefined;
  /** How often those have changed. */
  resetCount?: number;
  pendingRetry?: PendingRetry | undefined;
  loader?: LoaderState | undefined;
  dismissedErrors?: DismissedErrors | undefined;
  dismissedNotice?: DismissedNotice | undefined;
  /** Whether a group offers the retry in this view's place. */
  isQuiet?: boolean | undefined;
}

/** All that is known of a view in one render. */
export interface ViewModel {
  options: SwitchOptions & ExtendedDefaults;
  resolution: Resolution;
  views: VisibleViews;
  state: SwitchState;
  change: Dispatch<(state: SwitchState) => SwitchState>;
}

/** Which views show, from the sources and from what the view remembers. */
export function useViews(options: ViewModel['options'], createState: () => SwitchState): ViewModel {
  const [state, change] = useSlices(createState);
  const { scope, memory, pendingRetry, dismissedNotice } = state;
  const setRetry = setterOf(change, 'pendingRetry');
  const resolution = useResolution(options, scope.kit.readSource, memory, pendingRetry, setRetry);

  // State that is set during a render makes React render again at once, before any child.
  const { resetKeys } = options;
  if (resetKeys !== state.resetKeys && !isSameKeys(resetKeys, state.resetKeys)) {
    // Another request: of the last one, only what each source needs to tell them apart is kept.
    change(() => ({ scope, memory, resetKeys, resetCount: (state.resetCount ?? 0) + 1 }));
    return { options, resolution, views: { status: 'idle' }, state, change };
  }

  const loader = nextLoader(state.loader, waitsForData(resolution.context, options));
  if (loader !== state.loader) setterOf(change, 'loader')(loader);

  const dismissed =
    state.dismissedErrors && stillDismissedErrors(state.dismissedErrors, resolution);
  if (dismissed !== state.dismissedErrors) setterOf(change, 'dismissedErrors')(dismissed);

  const mutationNotice =
    options.mutations &&
    mutationNoticeOf(resolution, dismissed, setterOf(change, 'dismissedErrors'));
  let views = chooseViews(resolution, !!loader, mutationNotice, options);
  if (options.force && !options.skipsViews) views = options.force(views, options.label, options);

  const notice = views.queryNotice;
  if (notice || dismissedNotice) {
    const setDismissedNotice = setterOf(change, 'dismissedNotice');
    const outage = () => notice && outageOf(notice, resolution, scope.kit, options);
    if (dismissedNotice) {
      if (!isSameOutage(dismissedNotice, outage(), resolution)) setDismissedNotice(undefined);
      views.queryNotice = undefined;
    } else if (isAboutStaleData(notice!)) {
      views.queryNotice = { ...notice!, hide: () => setDismissedNotice(outage()) };
    }
  }

  return { options, resolution, views, state, change };
}
