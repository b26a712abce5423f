// What to say about a value that cannot be read. A production bundle keeps only the short form.
import { libraryOf } from './libraryOf.js';
import type { BuiltInAdapter } from './sourceState.js';
import { stateOf } from './tuple.js';

declare const process: { env: { NODE_ENV?: string } };

export function noResultError(value: unknown, name: string): TypeError {
  const problem = process.env.NODE_ENV === 'production' ? 'is no hook result.' : explain(value);
  return new TypeError(`async-state-views: \`${name}\` ${problem}`);
}

/** A kit holds only the adapters that it names. */
export function unreadError(
  value: unknown,
  name: string,
  builtIn: readonly BuiltInAdapter[],
): TypeError {
  const isCandidate = typeof value === 'object' && !!value && !('then' in value);
  const library = isCandidate && (libraryOf(Object(stateOf(value)), value) ?? 'hook');
  // The adapter for any hook is also what reads a library's result whose data was renamed.
  const missing =
    library && [library, 'hook'].find((needed) => !builtIn.some((has) => has.library === needed));
  if (!missing) return noResultError(value, name);

  return new TypeError(
    `async-state-views: no adapter reads \`${name}\`. Add \`${missing}Adapter\` to the kit's \`adapters\`.`,
  );
}

function explain(value: unknown): string {
  const map =
    'For a hook that gives only its data, pass `query={{ data }}`. For one that fits no rule, ' +
    'pass `query={{ data, isLoading, error, retry }}`, or add an adapter to `adapters`.';
  const advice = `Pass what each data hook returns, whole. ${map}`;

  if (value == null) return `is ${value}. ${advice}`;
  if (typeof value !== 'object') return `is a ${typeof value}. ${advice}`;
  if (Array.isArray(value)) return `is an array. Several results go in \`queries\`. ${map}`;
  if ('then' in value) return 'is a promise. Read it with `use()` inside an <AsyncBoundary>.';
  return `is an object with {${Object.keys(value).slice(0, 5)}}. ${advice}`;
}
