import type { BuiltInAdapter, Source, SourceAdapter } from './sourceState.js';
import { stateOf } from './tuple.js';
import { apollo } from './adapters/apollo.js';
import { otherHook } from './adapters/otherHook.js';
import { rtkQuery } from './adapters/rtkQuery.js';
import { swr } from './adapters/swr.js';
import { tanstackMutation, tanstackQuery } from './adapters/tanstack.js';
import { urql } from './adapters/urql.js';

// The rule for other hooks is the loosest, so it comes last.
const builtInAdapters: readonly BuiltInAdapter[] = [
  tanstackQuery,
  tanstackMutation,
  rtkQuery,
  apollo,
  swr,
  urql,
  otherHook,
];

/**
 * What the first adapter that knows this result makes of it, if there is one. A prop may go from one
 * library's result to another's, so no adapter is shown what another made.
 */
export function adapt(
  result: unknown,
  custom?: readonly SourceAdapter[],
  previous?: Source,
): Source | undefined {
  if (typeof result !== 'object' || !result) return undefined;
  const own = custom?.find((adapter) => adapter.matches(result));
  if (own) return own.read(result, previous?.adapter ? undefined : previous);

  const state: Record<string, unknown> = Object(stateOf(result));
  const adapter = builtInAdapters.find((adapter) => adapter.matches(state, result));
  if (!adapter) return undefined;

  const source = adapter.read(state, previous?.adapter === adapter ? previous : undefined, result);
  source.adapter = adapter;
  source.fields = state;
  return source;
}
