'use client';

import { forwardRef } from 'react';
import type { FetchingProps } from '../theme/viewProps.js';
import { useView } from './useView.js';

/** A slim bar for a background refresh. Put it before the content; it takes no space. */
export const Fetching = forwardRef<HTMLElement, FetchingProps>(function Fetching(given, ref) {
  const [props, { root, translate }] = useView('fetching', given, 'Fetching');
  const { label = translate('refreshing'), ...domProps } = props;

  return <span {...root} role="progressbar" aria-label={label} {...domProps} ref={ref} />;
});
