import type { ReactElement } from 'react';
import { joinWords } from '../provider/joinWords.js';
import type { ViewAction } from './actions/createAction.js';
import { Icon, spinnerPath } from './Icon.js';
import { closeIcon } from './iconPaths.js';
import type { View } from './useView.js';

interface ViewButtonProps {
  view: View;
  action: ViewAction;
}

/** Our button, or the app's replacement for it. */
export function ViewButton({
  view: { defaults, classNames, part },
  action: { name, label, isBusy, props },
}: ViewButtonProps): ReactElement {
  const Button = defaults.components?.Button ?? 'button';
  const presets = defaults.componentProps?.Button;
  // A replacement brings its own look, which our class would fight.
  const className = Button === 'button' ? part('button') : classNames?.button;

  return (
    <Button
      {...props}
      {...presets}
      className={joinWords(className, presets?.className) || undefined}
      aria-disabled={props['aria-disabled']}
      onClick={props.onClick}
    >
      {isBusy && <Icon className="asv-busy" path={spinnerPath} />}
      {name === 'dismiss' ? <Icon path={closeIcon} /> : <span>{label}</span>}
    </Button>
  );
}
