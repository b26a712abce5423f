// What is known of a failure. It is apart from the rules that find it out, which a kit may leave out.

export const errorKinds = [
  'offline',
  'network',
  'timeout',
  'unauthenticated',
  'forbidden',
  'not-found',
  'rate-limited',
  'server',
  'unknown',
] as const;

export type ErrorKind = (typeof errorKinds)[number];

export type Remedy = 'retry' | 'reload' | 'sign-in' | 'none';

export interface ErrorDescription {
  kind: ErrorKind;
  /** The HTTP status, if the error has one. */
  status?: number;
  /** A sentence written for people, if the error has one. At most 500 characters. */
  message?: string;
  /** Machine text, for a support request. Never a stack. At most 500 characters. */
  details?: string;
  /** What can mend it, which picks the button. Where you leave it out, it follows from `kind`. */
  recovery?: Remedy;
  /** Milliseconds for which the server asked not to be called again. */
  retryAfter?: number;
  /** Whether the request was aborted, which is no failure. */
  isCancelled?: boolean;
}

/** Asking again cannot grant access or bring back what is gone. */
export function recoveryFor(kind: ErrorKind): Remedy {
  if (kind === 'unauthenticated') return 'sign-in';
  return kind === 'forbidden' || kind === 'not-found' ? 'none' : 'retry';
}

export function isBrowserOffline(): boolean {
  return globalThis.navigator?.onLine === false;
}
