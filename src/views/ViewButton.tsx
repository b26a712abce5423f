import type { ReactElement } from 'react';
import { joinWords } from '../provider/joinWords.js';
import type { MessageKey } from '../provider/messages.js';
import { Icon, spinnerPath } from './Icon.js';
import type { View } from './useView.js';

interface ViewButtonProps {
  view: View;
  name: MessageKey;
  onPress: () => void;
  /** Shown in place of the words. */
  icon?: string;
  isBusy?: boolean;
  isHeld?: boolean;
}

/** Our button, or the app's replacement for it. */
export function ViewButton({
  view: { defaults, classNames, part, translate },
  name,
  onPress,
  icon,
  isBusy,
  isHeld,
}: ViewButtonProps): ReactElement {
  const Button = defaults.components?.Button ?? 'button';
  const presets = defaults.componentProps?.Button;
  // A replacement brings its own look, which our class would fight.
  const className = Button === 'button' ? part('button') : classNames?.button;
  const { subject } = defaults;
  const text = translate(name);

  return (
    <Button
      type="button"
      aria-label={subject ? translate('button.labelled', { text, label: subject }) : icon && text}
      {...presets}
      className={joinWords(className, presets?.className) || undefined}
      // `disabled` would drop the focus.
      aria-disabled={isBusy || isHeld || undefined}
      onClick={() => isBusy || isHeld || onPress()}
    >
      {isBusy && <Icon className="asv-busy" path={spinnerPath} />}
      {icon ? <Icon path={icon} /> : <span>{text}</span>}
    </Button>
  );
}
