import type { Recovery } from '../../provider/viewProps.js';
import type { Failure } from '../useFailure.js';
import type { Wording } from '../useWording.js';
import { createAction, type ViewAction } from './createAction.js';
import { useHandOnFocus } from './useHandOnFocus.js';
import { usePendingPress } from './usePendingPress.js';

export interface RecoveryActions {
  /** The one action that can help. There is none where nothing can, as after a 403. */
  action: ViewAction<'retry' | 'reload' | 'signIn'> | undefined;
  /** There if the view was given `onDismiss`. */
  dismiss: ViewAction<'dismiss'> | undefined;
}

/** The buttons for a failure. */
export function useRecovery(
  wording: Wording,
  { described: { recovery }, wait }: Failure,
  { onRetry, isRetrying, onDismiss }: Recovery,
): RecoveryActions {
  const { onSignIn, isQuiet, host: isInSwitch } = wording.defaults;
  const [isPending, run] = usePendingPress();
  const ownHandlers = useHandOnFocus();
  const handlers = isInSwitch ? {} : ownHandlers;

  function chooseAction(): RecoveryActions['action'] {
    if (recovery === 'sign-in' && onSignIn) {
      return createAction(wording, 'signIn', () => run(onSignIn), {
        ...handlers,
        isBusy: isPending,
      });
    }
    if (recovery === 'reload') return createAction(wording, 'reload', reload, handlers);
    if (recovery === 'none' || !onRetry) return undefined;
    return createAction(wording, 'retry', () => run(onRetry), {
      ...handlers,
      isBusy: isRetrying || isPending,
      isHeld: !!wait,
    });
  }

  if (isQuiet) return { action: undefined, dismiss: undefined };
  return {
    action: chooseAction(),
    dismiss: onDismiss && createAction(wording, 'dismiss', onDismiss, handlers),
  };
}

function reload(): void {
  location.reload();
}
