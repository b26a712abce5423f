'use client';

import type { ReactElement } from 'react';
import { createAsyncBoundary, type AsyncBoundaryProps } from '../switch/createAsyncBoundary.js';
import { builtInKit } from './builtInKit.js';

/**
 * Suspense and an error boundary with the same views as `AsyncView`. Like any error boundary, it
 * does not catch errors in event handlers or during server rendering.
 *
 * Use it around components that suspend or throw: `useSuspenseQuery`, `use()` and `lazy()`.
 */
export const AsyncBoundary: (props: AsyncBoundaryProps) => ReactElement =
  /* @__PURE__ */ createAsyncBoundary(builtInKit);
