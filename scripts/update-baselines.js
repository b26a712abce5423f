import { spawnSync } from 'node:child_process';
import { comparesScreenshots } from './chromium.js';

if (!comparesScreenshots()) {
  console.error('Baselines are recorded on Linux, in a headless shell and not in a full Chromium.');
  process.exit(1);
}

const filters = process.argv.slice(2);
const { status } = spawnSync(
  'npx',
  ['vitest', 'run', ...filters, '--project', 'stories-*', '--update'],
  {
    stdio: 'inherit',
  },
);
process.exit(status ?? 1);
