import type { ErrorKind } from 'async-state-views';

export const errorKinds: ErrorKind[] = [
  'offline',
  'network',
  'timeout',
  'unauthenticated',
  'forbidden',
  'not-found',
  'rate-limited',
  'server',
  'unknown',
];
