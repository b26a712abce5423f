'use client';

import { forwardRef } from 'react';
import { useHasElapsed } from './useHasElapsed.js';
import { defaultSlowAfter } from '../provider/timing.js';
import type { LoaderProps } from '../provider/viewProps.js';
import { useCompact } from './host/useCompact.js';
import { Icon, spinnerPath } from './Icon.js';
import { space } from '../dom/ownText.js';
import { useView } from './useView.js';

/**
 * Says that something is loading. Alone it shows at once; `AsyncView` adds the delay.
 *
 * Use it while there is nothing to show yet. Prefer `Skeleton` when you know the shape of what is
 * coming, and `Fetching` when there is content already.
 */
export const Loader = forwardRef<HTMLElement, LoaderProps>(function Loader(given, ref) {
  const [props, view] = useView('loader', given, ref, 'Loader');
  const { Block, root, part, translate, defaults } = view;
  const {
    label = translate('loading'),
    slowAfter = defaults.slowAfter ?? defaultSlowAfter,
    hideLabel,
    progress,
    minHeight,
    compact,
    ...domProps
  } = props;
  const isCompact = useCompact(view, compact);
  const isSlow = useHasElapsed(slowAfter);

  return (
    <Block {...root} data-compact={isCompact} style={{ minHeight, ...root.style }} {...domProps}>
      {progress === undefined ? (
        <span className={part('spinner')} role="progressbar" aria-label={label}>
          <Icon path={spinnerPath} />
        </span>
      ) : (
        // NaN, as from 0 of 0 bytes, counts as no progress.
        <progress className={part('progress')} value={progress || 0} aria-label={label} />
      )}
      {space}
      {!hideLabel && (
        // The indicator already has this for its name.
        <Block className={part('label')} aria-hidden>
          {label}
        </Block>
      )}
      {space}
      {isSlow && <Block className={part('slow')}>{translate('loading.slow')}</Block>}
    </Block>
  );
});
