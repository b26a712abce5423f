'use client';

import { createAsyncView, type AsyncViewComponent } from '../switch/createAsyncView.js';
import { builtInKit } from './builtInKit.js';

/** Shows the right view for the state of one or several queries, from any data library. */
export const AsyncView: AsyncViewComponent = /* @__PURE__ */ createAsyncView(builtInKit);
