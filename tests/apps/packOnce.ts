import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from './run';

/** One tarball for all apps, and a folder for the installs that tests share. */
export function setup({ provide }) {
  // To look into a failure, name a folder. The installs are then kept, and used again.
  const kept = process.env.APPS_FOLDER;
  const folder = kept ?? mkdtempSync(join(tmpdir(), 'async-state-views-'));
  const packed = run('.', 'npm', 'pack', '--silent', '--pack-destination', folder);
  provide('appsFolder', folder);
  provide('tarball', join(folder, packed.trim().split('\n').at(-1)));
  return () => kept ?? rmSync(folder, { recursive: true, force: true });
}
