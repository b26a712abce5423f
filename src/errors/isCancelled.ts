const cancelledNames = /^(AbortError|Cancell?ed(Error)?|ERR_CANCELED|499)\b/i;
/** Where clients keep the error of the `fetch` underneath. */
const innerKeys = ['cause', 'networkError', 'error', 'originalError'];
const maxDepth = 3;

/** Whether a request was aborted, for a kit that has no `describeError` to tell. */
export function isCancelled(error: unknown, depth = 0): boolean {
  // Not left to the `catch`, which is for getters that throw: an exception is slow.
  if (error == null) return false;
  try {
    if (typeof error === 'string') return error.startsWith('AbortError');
    const fields = error as Record<string, unknown>;
    return (
      [fields.name, fields.code, fields.status].some((name) => cancelledNames.test(`${name}`)) ||
      // TanStack Query gives its class no name.
      fields.message === 'CancelledError' ||
      (depth < maxDepth && innerKeys.some((key) => isCancelled(fields[key], depth + 1)))
    );
  } catch {
    return false;
  }
}
