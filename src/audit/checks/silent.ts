import { failures, type Check } from './Check.js';
import { masked } from './screens.js';
import { messagesIn, waitingScreen } from './signs.js';

export const silent: Check = {
  id: 'silent',
  level: 'hint',
  title: 'Silent',
  advice:
    'Give the message `role="alert"`, or put it in a live region that is already on the page.',
  states: failures,
  judge(visit, trial) {
    const [message] = messagesIn(visit, trial);
    const usual = [...trial.real.screens, waitingScreen(trial)].flatMap(
      (screen) => screen?.spoken ?? [],
    );
    const known = new Set(usual.map(masked));
    const isSpoken = visit.screens.some(({ spoken }) =>
      spoken.some((words) => !known.has(masked(words))),
    );
    if (!message || isSpoken) return;
    return { says: 'no live region or role tells of the message', quote: message.words };
  },
};
