'use client';

import { createWithAsyncView, type WithAsyncView } from '../switch/createWithAsyncView.js';
import { builtInKit } from './builtInKit.js';

/** Wraps a component that needs `data` in one that takes a query, and shows the other states. */
export const withAsyncView: WithAsyncView = /* @__PURE__ */ createWithAsyncView(builtInKit);
