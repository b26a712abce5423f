import type { Check } from './Check.js';
import { crash } from './crash.js';

export const crashOnEmpty: Check = {
  id: 'crash-on-empty',
  level: 'warning',
  title: 'No rows crash it',
  advice:
    'Look for code that counts on a first row, such as `rows[0].name` or `reduce` with no initial value. Show an empty state before it runs.',
  states: ['requestEmpty'],
  judge: crash.judge,
};
