import type { ErrorKind } from '../errors/description.js';
import type { EmptyProps } from '../provider/viewProps.js';

const circle = 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18';

export const errorIcons: Record<ErrorKind, string> = {
  offline:
    'M3 9a14 14 0 0 1 3-2m5-1a14 14 0 0 1 10 3M6 13a9 9 0 0 1 4-2m6 1 2 1m-9 3a5 5 0 0 1 6 0m-3 4h0M4 4l16 16',
  network: 'M7 18a4 4 0 0 1-1-8 6 6 0 0 1 12 0 4 4 0 0 1-1 8m-5-7v4m0 3h0',
  timeout: `${circle}m0 4v5l3 2`,
  unauthenticated: 'M12 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8M5 20a8 8 0 0 1 14 0',
  forbidden: 'M5 11h14v9H5zm3 0V8a4 4 0 0 1 8 0v3m-4 4v1',
  'not-found': 'M6 3h8l5 5v13H6zm4 8 5 5m0-5-5 5',
  'rate-limited': 'M5 19a9 9 0 1 1 14 0m-7-5 4-5',
  server: 'M4 4h16v6H4zm0 10h16v6H4zm4-7h0m0 10h0',
  unknown: `${circle}m0 5v5m0 3h0`,
};

export const emptyIcons: Record<NonNullable<EmptyProps['kind']>, string> = {
  'first-use': 'M3 13l3-8h12l3 8v6H3zh5l2 3h4l2-3h5',
  'no-results': 'M11 4a7 7 0 1 0 0 14 7 7 0 0 0 0-14m5 12 4 4',
  done: `${circle}m-4 9 3 3 5-6`,
};

export const warningIcon = 'M12 4l9 16H3zm0 6v4m0 3h0';
export const closeIcon = 'M6 6l12 12M6 18 18 6';
