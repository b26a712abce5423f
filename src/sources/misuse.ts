// What to say about a value that cannot be read. A production bundle keeps only the short form.
import { dataKeysOf } from './findData.js';
import { isEmptyData } from './isEmptyData.js';
import { libraryOf } from './libraryOf.js';
import type { BuiltInAdapter, Source } from './sourceState.js';
import { stateOf } from './tuple.js';

declare const process: { env: { NODE_ENV?: string } };

const mapping = '`query={{ data, isLoading, error, retry }}`';
const logged = /* @__PURE__ */ new Set<string>();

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
  if (!library || builtIn.some((adapter) => adapter.library === library)) {
    return noResultError(value, name);
  }
  return new TypeError(
    `async-state-views: no adapter reads \`${name}\`. Add \`${library}Adapter\` to the kit's \`adapters\`.`,
  );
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

/** Logs and does not throw, since such a result is still read in most of its states. */
export function logIfUnclear(name: string, { adapter, fields, data }: Source): void {
  // A mutation's data is never shown, so it need not be found.
  if (!fields || name.startsWith('mutations')) return;
  const isOtherHook = adapter?.library === 'hook';

  const keys = data === undefined ? dataKeysOf(fields, { isOtherHook }) : [];
  if (keys.length > 1) logOnce(`the data of \`${name}\` could be ${keys.join(' or ')}.`);

  const hasStatus = isOtherHook && typeof fields.status === 'string';
  if (hasStatus && data && isEmptyData(data) && !saysActivity(fields, adapter)) {
    logOnce(`the status "${fields.status}" of \`${name}\` could be a wait or an answer.`);
  }
}

function logOnce(problem: string): void {
  if (!logged.has(problem)) console.error(`async-state-views: ${problem} Pass ${mapping}.`);
  logged.add(problem);
}

/** Whether any one field is a flag or a word that the rule for other hooks knows. */
function saysActivity(fields: object, adapter: BuiltInAdapter): boolean {
  return Object.entries(fields).some(([key, value]) => adapter.fits?.({ [key]: value }, fields));
}
