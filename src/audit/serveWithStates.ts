import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { serveFolder } from '../playwright/serveFolder.js';
import { findStories } from './findStories.js';
import type { Options } from './options.js';
import { pageScript } from './pageScript.js';
import { UsageError } from './UsageError.js';

/** Serves a built Storybook whose stories take a request state from their address, until `signal`. */
export async function serveWithStates(options: Options, signal: AbortSignal): Promise<void> {
  findStories(options);
  const { hostname, port, pathname } = new URL(options.url);
  if (!/^(localhost|127\.0\.0\.1)$/.test(hostname) || !port || pathname !== '/') {
    throw new UsageError('--serve needs a --url on this machine, such as http://localhost:6007.');
  }

  const script = '/async-state-views.js';
  const preview = readFileSync(join(options.folder, 'iframe.html'), 'utf8');
  const replaced = {
    [script]: pageScript('showStateInUrl', options.reads),
    '/iframe.html': preview.replace(/<script\b|$/, `<script src="${script}"></script>$&`),
  };
  const { close } = await serveFolder(resolve(options.folder), {
    port: Number(port),
    replaced,
  }).catch((error: Error) => {
    throw new UsageError(
      `port ${port} cannot be used. Stop what is on it, or pass another --url here and to the audit.\n${error.message}`,
    );
  });
  console.log(`The audit's links now open at ${options.url}. Press Ctrl+C to stop.`);
  if (!signal.aborted) await once(signal, 'abort');
  close();
}
