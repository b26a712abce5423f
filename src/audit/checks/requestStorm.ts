import { failures, type Check } from './Check.js';

export const requestStorm: Check = {
  id: 'request-storm',
  level: 'error',
  title: 'Request storm',
  advice:
    'Limit the retries, and wait longer before each. Look for an effect that asks whenever there is no data, and so runs again after each answer.',
  states: [...failures, 'requestEmpty', 'refetchFails'],
  judge: ({ isStorm }) =>
    isStorm ? { says: 'the story asks again and again, with no pause' } : undefined,
};
