import { setTimeout as pause } from 'node:timers/promises';

const pollInterval = 25;

/** Whether the condition came true in time. It polls from Node, as the page's clock may be stopped. */
export async function waitFor(
  isMet: () => boolean | undefined | Promise<boolean | undefined>,
  timeout = Infinity,
): Promise<boolean> {
  const deadline = Date.now() + timeout;
  while (!(await isMet())) {
    if (Date.now() > deadline) return false;
    await pause(pollInterval);
  }
  return true;
}
