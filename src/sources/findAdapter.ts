import type { SourceAdapter } from './sourceState.js';
import { apollo } from './adapters/apollo.js';
import { otherHook } from './adapters/otherHook.js';
import { rtkQuery } from './adapters/rtkQuery.js';
import { swr } from './adapters/swr.js';
import { tanstackMutation, tanstackQuery } from './adapters/tanstack.js';
import { urql } from './adapters/urql.js';

// The rule for other hooks is the loosest, so it comes last.
const builtInAdapters: readonly SourceAdapter[] = [
  tanstackQuery,
  tanstackMutation,
  rtkQuery,
  apollo,
  swr,
  urql,
  otherHook,
];

export function findAdapter(
  result: unknown,
  custom?: readonly SourceAdapter[],
): SourceAdapter | undefined {
  if (typeof result !== 'object' || result === null) return undefined;
  const matches = (adapter: SourceAdapter) => adapter.matches(result);
  return custom?.find(matches) ?? builtInAdapters.find(matches);
}
