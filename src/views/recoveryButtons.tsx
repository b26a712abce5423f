import type { ReactElement } from 'react';
import type { Recovery } from '../provider/viewProps.js';
import { ViewButton } from './ViewButton.js';
import type { Failure } from './useFailure.js';
import type { View } from './useView.js';

/** The button that can mend a failure, and the one to dismiss it; nothing if there is neither. */
export function recoveryButtons(
  view: View,
  { described: { recovery }, wait }: Failure,
  { onRetry, isRetrying, onDismiss }: Recovery,
  dismissIcon?: string,
): ReactElement | undefined {
  if (view.defaults.isQuiet) return undefined;

  const onSignIn = recovery === 'sign-in' && view.defaults.onSignIn;
  const mend = onSignIn ? (
    <ViewButton view={view} name="signIn" onPress={onSignIn} />
  ) : recovery === 'reload' ? (
    <ViewButton view={view} name="reload" onPress={() => location.reload()} />
  ) : (
    recovery !== 'none' &&
    onRetry && (
      <ViewButton view={view} name="retry" onPress={onRetry} isBusy={isRetrying} isHeld={!!wait} />
    )
  );

  if (!mend && !onDismiss) return undefined;
  return (
    <>
      {mend}
      {onDismiss && (
        <ViewButton view={view} name="dismiss" icon={dismissIcon} onPress={onDismiss} />
      )}
    </>
  );
}
