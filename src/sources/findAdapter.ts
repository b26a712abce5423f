import type { SourceAdapter } from './sourceState.js';
import { apollo } from './adapters/apollo.js';
import { homeMade } from './adapters/homeMade.js';
import { rtkQuery } from './adapters/rtkQuery.js';
import { swr, swrMutation } from './adapters/swr.js';
import { tanstackMutation, tanstackQuery } from './adapters/tanstack.js';
import { urql } from './adapters/urql.js';

// The home-made shape is the loosest, so it comes last.
const builtInAdapters: readonly SourceAdapter[] = [
  tanstackQuery,
  tanstackMutation,
  rtkQuery,
  apollo,
  swrMutation,
  swr,
  urql,
  homeMade,
];

export function findAdapter(
  result: unknown,
  custom?: readonly SourceAdapter[],
): SourceAdapter | undefined {
  if (typeof result !== 'object' || result === null) return undefined;
  const matches = (adapter: SourceAdapter) => adapter.matches(result);
  return custom?.find(matches) ?? builtInAdapters.find(matches);
}
