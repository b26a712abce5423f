/** Whether two sets of arguments would be sent as the same. It never throws. */
export function isSameJson(a: unknown, b: unknown): boolean {
  try {
    return JSON.stringify(a, keepBigInt) === JSON.stringify(b, keepBigInt);
  } catch {
    return a === b;
  }
}

function keepBigInt(_key: string, value: unknown): unknown {
  return typeof value === 'bigint' ? `${value}` : value;
}
