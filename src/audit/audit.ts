import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { serveFolder } from '../playwright/serveFolder.js';
import { checkBrowser, findPlaywright } from './browser.js';
import { findStories } from './findStories.js';
import type { Options } from './options.js';
import { findingsOf } from './report/findings.js';
import { showProgress } from './report/progress.js';
import { summary } from './report/summary.js';
import { checkDestinations, writeReports } from './report/writeReports.js';
import type { StoryResult } from './result.js';
import { runStories } from './runner/runStories.js';
import { UsageError } from './UsageError.js';

/** Runs the audit, prints and writes what it found, and gives the exit code. */
export async function audit(options: Options, signal: AbortSignal): Promise<number> {
  const stories = findStories(options);
  checkDestinations(options);
  const playwright = findPlaywright();
  await checkBrowser(playwright);

  const work = mkdtempSync(join(tmpdir(), 'async-state-audit-'));
  const { url, close } = await serveFolder(resolve(options.folder));
  try {
    const { reads, timeout, workers, shard } = options;
    const job = { stories, url, work, playwright, reads, timeout, workers, shard };
    const results = await runStories(job, showProgress, signal);
    const findings = findingsOf(results, options.url);

    writeReports(results, options, work);
    process.stdout.write(summary(results, options));
    if (findings.some(({ level }) => level === 'error' || level === options.failOn)) return 1;
    if (!results.some(({ status }) => status === 'audited'))
      throw new UsageError(whyNothing(results));
    return 0;
  } finally {
    close();
    rmSync(work, { recursive: true, force: true, maxRetries: 3 });
  }
}

function whyNothing(results: readonly StoryResult[]): string {
  if (results.length === 0)
    return 'nothing was audited: this shard has no stories. Use fewer shards.';
  if (results.every(({ status }) => status === 'no-request')) {
    return 'nothing was audited: no story makes a request. The audit sees GETs and GraphQL queries that a story sends by fetch or XMLHttpRequest as it renders. For a POST that reads, pass --reads.';
  }
  return 'nothing was audited: each story that makes a request was left alone or did not finish. If its requests fail as it is, start its server or its mocks.';
}
