import type { Adapter } from '../core/sourceState.js';
import { apollo } from './apollo.js';
import { homeMade } from './homeMade.js';
import { rtkQuery } from './rtkQuery.js';
import { swr, swrMutation } from './swr.js';
import { tanstackMutation, tanstackQuery } from './tanstack.js';
import { urql } from './urql.js';

// The home-made shape is the loosest, so it comes last.
const builtInAdapters: readonly Adapter[] = [
  tanstackQuery,
  tanstackMutation,
  rtkQuery,
  apollo,
  swrMutation,
  swr,
  urql,
  homeMade,
];

export function findAdapter(result: unknown, custom?: readonly Adapter[]): Adapter | undefined {
  if (typeof result !== 'object' || result === null) return undefined;
  const matches = (adapter: Adapter) => adapter.matches(result);
  return custom?.find(matches) ?? builtInAdapters.find(matches);
}
