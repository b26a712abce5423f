/** Whether two sets of arguments would be sent as the same. It never throws. */
export function isSameJson(a: unknown, b: unknown): boolean {
  return toJson(a) === toJson(b);
}

/** What has no JSON, such as a cycle, stands for itself. */
function toJson(value: unknown): unknown {
  try {
    return JSON.stringify(value, (_key, part) => (typeof part === 'bigint' ? `${part}` : part));
  } catch {
    return value;
  }
}
