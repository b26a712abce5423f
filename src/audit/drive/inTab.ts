import type { Browser, Page } from '@playwright/test';
import { Tab } from './Tab.js';

/** Wide enough for a desktop layout, and in the shape of the report's frames. */
const viewport = { width: 1120, height: 700 };

/** How long a page that has run out of time gets, to show that it still answers. */
const lastCall = 3000;

/** Says why a load of a story could not be seen through. */
export class Unfinished extends Error {
  constructor(
    message: string,
    /** The tab froze or crashed, and was not only slow. */
    readonly isDown = false,
  ) {
    super(message);
  }
}

/** Runs `visit` in a tab that shares no cache, cookie or storage with any other. */
export async function inTab<Result>(
  browser: Browser,
  timeout: number,
  visit: (tab: Tab) => Promise<Result>,
): Promise<Result> {
  const context = await browser.newContext({ viewport });
  context.setDefaultTimeout(0);
  let timer: NodeJS.Timeout | undefined;
  try {
    const page = await context.newPage();
    const failure = new Promise<never>((_resolve, reject) => {
      page.on('crash', () => reject(new Unfinished('It crashed its tab.', true)));
      timer = setTimeout(() => void whyLate(page, timeout).then(reject), timeout);
    });
    return await Promise.race([failure, visit(new Tab(page))]);
  } catch (error) {
    throw explain(error);
  } finally {
    clearTimeout(timer);
    await context.close().catch(() => {});
  }
}

async function whyLate(page: Page, timeout: number): Promise<Unfinished> {
  const answers = await new Promise((resolve) => {
    setTimeout(resolve, lastCall, false).unref();
    page.evaluate('true').then(resolve, () => resolve(true));
  });
  return answers
    ? new Unfinished(`It had not come to rest after ${timeout / 1000} s.`)
    : new Unfinished('It froze its tab.', true);
}

function explain(error: unknown): Unfinished {
  if (error instanceof Unfinished) return error;
  const [message] = String((error as Error).message).split('\n');
  if (/crashed/.test(message!)) return new Unfinished('It crashed its tab.', true);
  if (/navigation|context was destroyed/i.test(message!)) {
    return new Unfinished('It went to another page.');
  }
  return new Unfinished(`The browser failed: ${message}`);
}
