'use client';

import { useContext, useMemo, type ReactElement, type ReactNode } from 'react';
import type { AsyncStatus } from '../status/operationState.js';
import { DefaultsContext } from '../provider/DefaultsContext.js';

export interface ForceAsyncStateProps {
  /** The state to show. `undefined` lets each view show its real one. */
  status: Exclude<AsyncStatus, 'success'> | undefined;
  /** The error for `status="error"`. @default a server error */
  error?: unknown;
  children?: ReactNode;
}

const serverError = { status: 500 };

/** Makes each `AsyncView` below show one state, for a toolbar switch or a design review. */
export function ForceAsyncState({
  status,
  error = serverError,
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
    () => ({
      ...outer,
      forced: status && { status, error: status === 'error' ? error : undefined },
    }),
    [outer, status, error],
  );
  return <DefaultsContext.Provider value={defaults}>{children}</DefaultsContext.Provider>;
}
