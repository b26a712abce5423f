import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inject, onTestFinished } from 'vitest';

// Without the variables of the npm and Vitest that run this, as in a user's own terminal.
export const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|config_local)|VITEST|NODE_ENV)/.test(name),
    ),
  ),
  NEXT_TELEMETRY_DISABLED: '1',
};

export function run(folder, command, ...args) {
  try {
    return execFileSync(command, args, { cwd: folder, env, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')}\n${error.stdout}\n${error.stderr}`, {
      cause: error,
    });
  }
}

/** Outside the checkout, where none of its packages can be found by accident. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'async-state-views-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }), 120_000);
  return folder;
}

export function createApp(name) {
  const folder = temporaryFolder();
  cpSync(`tests/apps/${name}`, folder, { recursive: true });
  return folder;
}

export function installFromTarball(name) {
  const folder = createApp(name);
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', inject('tarball'));
  return folder;
}

/** An endpoint that fails once and then lists the todos. */
export function todosThatFailOnce() {
  let requests = 0;
  return {
    '/api/todos': (response) =>
      requests++ === 0
        ? response.writeHead(500).end()
        : response.end('[{ "id": 1, "title": "Water the plants" }]'),
  };
}
