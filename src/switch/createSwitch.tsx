'use client';

import type { ReactElement } from 'react';
import { createAsyncView } from './createAsyncView.js';
import type { AsyncKit } from './kit.js';
import type { SwitchProps } from './useSwitch.js';

/** `createAsyncView` for callers inside the package, which have done their own typing. */
export function createSwitch(kit: AsyncKit): (props: SwitchProps) => ReactElement {
  return createAsyncView(kit) as (props: SwitchProps) => ReactElement;
}
