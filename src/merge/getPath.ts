/** Reads a path such as `a.b[0]`, and gives the fallback where the path ends early. */
export interface GetPath {
  <Value>(value: unknown, path: string, fallback: Value): Value;
  <Value = unknown>(value: unknown, path: string): Value | undefined;
}

export function getPath(value: unknown, path: string, fallback?: unknown): unknown {
  const found = readKeys(value, toKeys(path));
  return found === undefined ? fallback : found;
}

export function toKeys(path: string): string[] {
  return path.match(/[^.[\]]+/g) ?? [];
}

export function readKeys(value: unknown, keys: readonly PropertyKey[]): unknown {
  return keys.reduce(
    (parent, key) => (parent as Record<PropertyKey, unknown> | null)?.[key],
    value,
  );
}
