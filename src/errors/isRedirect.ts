/** Next.js throws a marked error to redirect; React Router and TanStack Router throw a response. */
export function isRedirect(error: unknown): boolean {
  try {
    const { digest, message, status, headers, isRedirect } = error as Partial<Response> &
      Record<string, unknown>;
    return !!(
      /^NEXT_REDIRECT/.test(`${digest ?? message}`) ||
      isRedirect ||
      (/^3/.test(`${status}`) && headers?.get('location'))
    );
  } catch {
    return false;
  }
}
