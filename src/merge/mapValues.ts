/** Maps a record or an array, and keeps its shape. */
export function mapValues<From, To>(
  group: Readonly<Record<string, From>> | readonly From[],
  map: (value: From, key: string) => To,
): Record<string, To> | To[] {
  return Array.isArray(group)
    ? group.map((value: From, index) => map(value, String(index)))
    : Object.fromEntries(Object.entries(group).map(([key, value]) => [key, map(value, key)]));
}
