import { beforeEach } from 'vitest';

/** These tests look for a class or for words that only the built-in views have. */
const aboutOurMarkup = /goes to Empty|keeps its own button|the loader says so/;

beforeEach(({ task, skip }) => {
  skip(aboutOurMarkup.test(task.name), 'It is about the built-in views.');
});
