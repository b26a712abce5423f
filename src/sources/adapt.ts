import { libraryOf } from './libraryOf.js';
import type { BuiltInAdapter, ReadContext, Source, SourceAdapter } from './sourceState.js';
import { stateOf } from './tuple.js';

/**
 * What the adapter that knows this result makes of it, if there is one. The app's own come first. A
 * prop may go from one library's result to another's, so no adapter is shown what another made.
 */
export function adapt(
  result: unknown,
  builtIn: readonly BuiltInAdapter[],
  custom?: readonly SourceAdapter[],
  previous?: Source,
  context: ReadContext = {},
): Source | undefined {
  if (typeof result !== 'object' || !result) return undefined;
  const own = custom?.find((adapter) => adapter.matches(result));
  if (own) return own.read(result, previous?.adapter ? undefined : previous);

  const state: Record<string, unknown> = Object(stateOf(result));
  const library = libraryOf(state, result) ?? 'hook';
  const adapter = builtIn.find((candidate) => candidate.library === library);
  if (!adapter) return undefined;

  const last = previous?.adapter === adapter ? previous : undefined;
  if (adapter.fits?.(state, result, last) === false) return undefined;

  const source = adapter.read(state, last, result, context);
  source.adapter = adapter;
  source.fields = state;
  return source;
}
