// What to say about a value that cannot be read. A production bundle keeps only the short form.
import { otherHook } from './adapters/otherHook.js';
import { dataKeysOf } from './findData.js';
import type { Source } from './sourceState.js';
import { stateOf } from './tuple.js';

declare const process: { env: { NODE_ENV?: string } };

const mapping = '`query={{ data, isLoading, error, retry }}`';
const logged = /* @__PURE__ */ new Set<string>();

export function noResultError(value: unknown, name: string): TypeError {
  const problem = process.env.NODE_ENV === 'production' ? 'is no hook result.' : explain(value);
  return new TypeError(`async-state-views: \`${name}\` ${problem}`);
}

function explain(value: unknown): string {
  const map = `For a hook that fits no rule, pass ${mapping}, or add an adapter to \`adapters\`.`;
  const advice = `Pass what each data hook returns, whole. ${map}`;

  if (value == null) return `is ${value}. ${advice}`;
  if (typeof value !== 'object') return `is a ${typeof value}. ${advice}`;
  if (Array.isArray(value)) return `is an array. Several results go in \`queries\`. ${map}`;
  if ('then' in value) return 'is a promise. Read it with `use()` inside an <AsyncBoundary>.';
  return `is an object with {${Object.keys(value).slice(0, 5)}}. ${advice}`;
}

/** Logs and does not throw, since such a result still tells loading from failure. */
export function logIfAmbiguous(result: unknown, name: string, { adapter }: Source): void {
  // A mutation's data is never shown, so it need not be found.
  if (!adapter || name.startsWith('mutations')) return;

  const keys = dataKeysOf(stateOf(result) as object, adapter !== otherHook);
  const message = `async-state-views: the data of \`${name}\` could be ${keys.join(' or ')}. Pass ${mapping}.`;
  if (keys.length > 1 && !logged.has(message)) {
    logged.add(message);
    console.error(message);
  }
}
