import { apollo } from './adapters/apollo.js';
import { otherHook } from './adapters/otherHook.js';
import { rtkQuery } from './adapters/rtkQuery.js';
import { swr } from './adapters/swr.js';
import { tanstack } from './adapters/tanstack.js';
import { urql } from './adapters/urql.js';
import type { BuiltInAdapter } from './sourceState.js';

export const libraryAdapters: readonly BuiltInAdapter[] = [tanstack, rtkQuery, apollo, swr, urql];

export const allAdapters: readonly BuiltInAdapter[] = [...libraryAdapters, otherHook];
