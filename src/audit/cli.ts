#!/usr/bin/env node
import { constants } from 'node:os';
import { audit } from './audit.js';
import { help, readOptions } from './options.js';
import { serveWithStates } from './serveWithStates.js';
import { UsageError } from './UsageError.js';

const interruption = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.on(signal, () => interruption.abort(signal));
}
// A reader such as `head` may close the pipe before the summary has ended.
process.stdout.on('error', () => {});

try {
  const options = readOptions(process.argv.slice(2));
  if (!options) process.stdout.write(help);
  else if (options.serve) await serveWithStates(options, interruption.signal);
  else process.exitCode = await audit(options, interruption.signal);
} catch (error) {
  const { aborted, reason } = interruption.signal;
  if (aborted)
    console.error('\nasync-state-views: the audit was interrupted, and wrote no report.');
  else console.error('async-state-views:', error instanceof UsageError ? error.message : error);
  process.exitCode = aborted ? 128 + constants.signals[reason as NodeJS.Signals] : 2;
}
