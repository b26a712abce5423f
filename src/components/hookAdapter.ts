import { withholdLeftover } from '../sources/adapters/hook/withholdLeftover.js';
import { otherHook } from '../sources/adapters/otherHook.js';
import type { BuiltInAdapter } from '../sources/sourceState.js';
import type { HookKeyRules } from '../switch/kit.js';
import { afterEffects } from './afterEffects.js';

/** The adapter for any hook, with what `resetKeys` needs for one. `useAsyncState` does without that. */
export const hookAdapter: BuiltInAdapter & HookKeyRules = {
  ...otherHook,
  withholdLeftover,
  afterEffects,
};
