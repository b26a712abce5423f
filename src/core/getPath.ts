/** Reads a path such as `a.b[0]`, and gives the fallback where the path ends early. */
export interface GetPath {
  <Value>(value: unknown, path: string, fallback: Value): Value;
  <Value = unknown>(value: unknown, path: string): Value | undefined;
}

export const getPath: GetPath = <Value>(value: unknown, path: string, fallback?: Value) => {
  const found = readKeys(value, path.match(/[^.[\]]+/g) ?? []);
  return (found === undefined ? fallback : found) as Value;
};

export function readKeys(value: unknown, keys: readonly PropertyKey[]): unknown {
  return keys.reduce(
    (parent, key) => (parent as Record<PropertyKey, unknown> | null)?.[key],
    value,
  );
}
