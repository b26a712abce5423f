'use client';

import { forwardRef } from 'react';
import type { FetchingProps } from '../provider/viewProps.js';
import { acrossTop } from './host/spots.js';
import { usePlacement } from './host/usePlacement.js';
import { useView } from './useView.js';

/**
 * A slim bar for a background refresh.
 *
 * Use it while content that is on screen is being refreshed or saved. It spans the top edge of its
 * parent and takes no space, so nothing moves. At the `page` size it spans the top of the window.
 */
export const Fetching = forwardRef<HTMLElement, FetchingProps>(function Fetching(given, ref) {
  const [props, { root, mount, translate }] = useView('fetching', given, ref, 'Fetching');
  const { label = translate('refreshing'), ...domProps } = props;
  const placement = usePlacement(mount, mount.size === 'section' && acrossTop, true);

  return (
    <span
      {...root}
      style={{ ...placement, ...root.style }}
      role="progressbar"
      aria-label={label}
      {...domProps}
    />
  );
});
