'use client';

import { forwardRef } from 'react';
import type { FetchingProps } from '../provider/viewProps.js';
import { useView } from './useView.js';

/**
 * A slim bar for a background refresh.
 *
 * Use it while content that is on screen is being refreshed or saved. Put it just before that
 * content: it takes no space, so nothing moves. At the `page` size it spans the top of the window.
 */
export const Fetching = forwardRef<HTMLElement, FetchingProps>(function Fetching(given, ref) {
  const [props, { root, translate }] = useView('fetching', given, 'Fetching');
  const { label = translate('refreshing'), ...domProps } = props;

  return <span {...root} role="progressbar" aria-label={label} {...domProps} ref={ref} />;
});
