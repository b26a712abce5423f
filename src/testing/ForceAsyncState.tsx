'use client';

import { useContext, useMemo, type ReactElement, type ReactNode } from 'react';
import { DefaultsContext, type Defaults } from '../provider/DefaultsContext.js';
import type { AsyncStatus } from '../status/operationState.js';
import type { OptOuts, VisibleViews } from '../switch/chooseViews.js';
import type { ExtendedDefaults } from '../switch/extensions.js';

export type ForcedState = Exclude<AsyncStatus, 'success'> | 'refreshing' | 'failedRefresh';

export interface ForceAsyncStateProps {
  /**
   * The state to show. `undefined` lets each view show its real one. `refreshing` and
   * `failedRefresh` go over real data, once there is some.
   */
  status: ForcedState | undefined;
  /** The error for `error` and `failedRefresh`. @default a server error */
  error?: unknown;
  /** Forces only the views that have one of these for their `label`. */
  only?: readonly string[] | undefined;
  /** Forces each `AsyncBoundary` too. @default false */
  boundaries?: boolean | undefined;
  children?: ReactNode;
}

const serverError = { status: 500 };

/** Makes each `AsyncView` below show one state, for a toolbar switch or a design review. */
export function ForceAsyncState({
  status,
  error = serverError,
  only,
  boundaries,
  children,
}: ForceAsyncStateProps): ReactElement {
  if ((status as AsyncStatus) === 'success') {
    throw new Error(
      'async-state-views: "success" cannot be forced, because children need real data. ' +
        'Pass status={undefined} and mock the request.',
    );
  }

  const outer = useContext(DefaultsContext);
  const defaults = useMemo(
    (): ExtendedDefaults => ({
      ...outer,
      forcesBoundaries: boundaries,
      force:
        status &&
        ((views, label, options) =>
          isAmong(only, label) ? force(views, status, error, options) : views),
    }),
    [outer, status, error, only, boundaries],
  );
  return <DefaultsContext.Provider value={defaults}>{children}</DefaultsContext.Provider>;
}

export function isAmong(only: readonly string[] | undefined, label: string | undefined): boolean {
  return !only || only.includes(label!);
}

export function hasData({ status }: VisibleViews): boolean {
  return status === 'success' || status === 'empty';
}

/** A view's own options still hold, so that nothing is shown that the app would never show. */
function force(
  real: VisibleViews,
  state: ForcedState,
  error: unknown,
  { showFetching, dim, skipsLoader }: Defaults & OptOuts,
): VisibleViews {
  if (state === 'loading' && skipsLoader) return real;
  if (state !== 'refreshing' && state !== 'failedRefresh') {
    return { status: state, error: state === 'error' ? error : undefined, isForced: true };
  }
  if (!hasData(real)) return real;

  const { status } = real;
  if (state === 'failedRefresh') {
    return { status, queryNotice: { reason: 'refresh', error }, isForced: true };
  }
  return {
    status,
    activity: showFetching ? 'refreshing' : undefined,
    replacement: showFetching === 'replace' ? 'loading' : undefined,
    isDimmed: dim === 'fetching',
  };
}
