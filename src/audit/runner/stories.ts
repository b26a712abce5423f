// One Playwright test for each story, so that workers and shards share them out.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadPlaywright } from '../browser.js';
import { observeStory } from '../drive/observeStory.js';
import { readJob } from '../job.js';
import { resultOf } from '../result.js';

const job = readJob();
const { test } = loadPlaywright(job.playwright);

job.stories.forEach((story, index) => {
  test(String(index), async ({ browser }) => {
    const start = Date.now();
    const seen = await observeStory(browser, job, index);
    const result = resultOf(story, seen, Date.now() - start);
    writeFileSync(join(job.work, `${index}.json`), JSON.stringify(result));
    // After a failed test, Playwright starts a new worker with a new browser.
    if (!browser.isConnected()) throw new Error('The browser has gone.');
  });
});
