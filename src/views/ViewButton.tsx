import type { ReactElement } from 'react';
import { joinWords } from '../provider/joinWords.js';
import type { MessageKey } from '../provider/messages.js';
import { Icon, spinnerPath } from './Icon.js';
import type { View } from './useView.js';

interface ViewButtonProps {
  view: View;
  name: MessageKey;
  onPress: () => void;
  isBusy?: boolean;
  isHeld?: boolean;
}

/** Our button, or the app's replacement for it. */
export function ViewButton({
  view: { defaults, classNames, part, translate },
  name,
  onPress,
  isBusy,
  isHeld,
}: ViewButtonProps): ReactElement {
  const Button = defaults.components?.Button ?? 'button';
  const presets = defaults.componentProps?.Button;
  // A replacement brings its own look, which our class would fight.
  const className = Button === 'button' ? part('button') : classNames?.button;

  return (
    <Button
      type="button"
      {...presets}
      className={joinWords(className, presets?.className) || undefined}
      // `disabled` would drop the focus.
      aria-disabled={isBusy || isHeld || undefined}
      onClick={() => isBusy || isHeld || onPress()}
    >
      {isBusy && <Icon className="asv-busy" path={spinnerPath} />}
      <span>{translate(name)}</span>
    </Button>
  );
}
