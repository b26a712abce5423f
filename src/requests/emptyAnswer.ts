import { isPlainObject } from '../sources/isEmptyData.js';

/** What the same endpoint sends when it has nothing: its envelope around no rows, or else `null`. */
export function emptyAnswer(data: unknown): unknown {
  if (Array.isArray(data)) return [];
  return isEnvelope(data) ? emptyFields(data) : null;
}

/** A record may hold lists too, but it has something to be known by. */
function isEnvelope(value: unknown): value is Record<string, unknown> {
  return (
    isPlainObject(value) &&
    !Object.keys(value).some((key) => /^(_?id|uuid|name|title|email)$/.test(key)) &&
    Object.values(value).some((field) => Array.isArray(field) || isEnvelope(field))
  );
}

function emptyFields(fields: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(fields).map(([name, value]) => [name, emptyField(name, value)]),
  );
}

function emptyField(name: string, value: unknown): unknown {
  if (Array.isArray(value)) return [];
  if (isPlainObject(value)) return emptyFields(value);
  if (/next|prev|cursor|more/i.test(name)) return typeof value === 'boolean' ? false : null;
  if (/^(last_?page|pages)$/i.test(name) && typeof value === 'number') return 1;
  if (/total|count|numberOf/i.test(name) && typeof value === 'number') return 0;
  return value;
}
