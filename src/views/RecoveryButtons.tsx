import type { ReactElement, ReactNode } from 'react';
import type { ErrorKind } from '../errors/describeError.js';
import type { Recovery } from '../provider/viewProps.js';
import { Icon, spinnerPath } from './Icon.js';
import { joinClasses, type View } from './useView.js';

/** Asking again cannot grant access or bring back what is gone. */
export function isWorthRetrying(kind: ErrorKind): boolean {
  return kind !== 'forbidden' && kind !== 'not-found';
}

export function RecoveryButtons({
  view: { defaults, classNames, part, translate },
  onRetry,
  isRetrying,
  onDismiss,
}: Recovery & { view: View }): ReactElement {
  const Button = defaults.components?.Button ?? 'button';
  const buttonProps = defaults.componentProps?.Button;
  // A replacement brings its own look, which our class would fight.
  const className = Button === 'button' ? part('button') : classNames?.button;

  const renderButton = (label: ReactNode, onPress: () => void, isBusy?: boolean) => (
    <Button
      type="button"
      {...buttonProps}
      className={joinClasses(className, buttonProps?.className) || undefined}
      // `disabled` would drop the focus.
      aria-disabled={isBusy || undefined}
      onClick={() => isBusy || onPress()}
    >
      {isBusy && <Icon className="asv-busy" path={spinnerPath} />}
      <span>{label}</span>
    </Button>
  );

  return (
    <>
      {onRetry && renderButton(translate('retry'), onRetry, isRetrying)}
      {onDismiss && renderButton(translate('dismiss'), onDismiss)}
    </>
  );
}
