'use client';

import type { ReactElement } from 'react';
import { useSwitch, type SwitchProps } from './useSwitch.js';

/** `AsyncView` for callers inside the package, which have done their own typing. */
export function Switch(props: SwitchProps): ReactElement {
  return useSwitch(props);
}
