import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inject, onTestFinished } from 'vitest';
import { env, run } from './run';

export { env, run };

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
