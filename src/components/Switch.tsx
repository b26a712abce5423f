'use client';

import { createSwitch } from '../switch/createSwitch.js';
import { builtInKit } from './builtInKit.js';

export const Switch = /* @__PURE__ */ createSwitch(builtInKit);
