import { expect, test } from 'vitest';
import { asyncStateModes } from './index.js';

test("Chromatic's modes keep the real state, under the name that inherits its baseline", () => {
  expect(asyncStateModes).toEqual({
    '1200px': { asyncState: 'real' },
    Loading: { asyncState: 'loading' },
    Error: { asyncState: 'error' },
    Empty: { asyncState: 'empty' },
    Offline: { asyncState: 'offline' },
    Refreshing: { asyncState: 'refreshing' },
    'Failed refresh': { asyncState: 'failedRefresh' },
  });
});
