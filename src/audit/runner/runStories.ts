import { fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { jobVariable, type Job, type Message } from '../job.js';
import { resultOf, type StoryResult } from '../result.js';
import { UsageError } from '../UsageError.js';

export type OnProgress = (results: readonly StoryResult[], total: number) => void;

/** Runs Playwright Test on the job. Once `signal` aborts, it ends when its browsers have closed. */
export async function runStories(
  job: Job,
  onProgress: OnProgress,
  signal: AbortSignal,
): Promise<StoryResult[]> {
  signal.throwIfAborted();
  const file = join(job.work, 'job.json');
  writeFileSync(file, JSON.stringify(job));

  const config = fileURLToPath(new URL('config.js', import.meta.url));
  const runner = fork(join(dirname(job.playwright), 'cli.js'), ['test', '--config', config], {
    // A project's own settings for Playwright Test are not meant for this run.
    env: { ...process.env, PW_TEST_REPORTER: undefined, PWDEBUG: undefined, [jobVariable]: file },
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    // Or Ctrl+C would reach it twice, and the second time it would not wait for its browsers.
    detached: process.platform !== 'win32',
  });
  signal.addEventListener('abort', () => runner.connected && runner.disconnect());

  const results: StoryResult[] = [];
  let total: number | undefined;
  let complaints = '';
  runner.stderr!.on('data', (text) => (complaints = `${complaints}${text}`.slice(-2000)));
  runner.on('message', (message: Message) => {
    if (message.type === 'error') return void (complaints += `${message.message}\n`);
    if (message.type === 'begin') total = message.total;
    else results.push(readResult(job, message.index, message.failure));
    onProgress(results, total!);
  });
  await once(runner, 'exit');

  signal.throwIfAborted();
  if (results.length !== total || (total === 0 && !job.shard)) {
    throw new UsageError(`Playwright Test stopped early.\n${complaints.trim()}`);
  }
  const order = new Map(job.stories.map(({ id }, index) => [id, index]));
  return results.sort((one, other) => order.get(one.id)! - order.get(other.id)!);
}

function readResult({ work, stories }: Job, index: number, failure = ''): StoryResult {
  const file = join(work, `${index}.json`);
  if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8')) as StoryResult;
  const problem = `Its worker failed: ${stripVTControlCharacters(failure)}`;
  return resultOf(stories[index]!, { trials: [], leftAlone: [], ignore: [], loads: 0, problem });
}
