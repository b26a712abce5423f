import { spawnSync } from 'node:child_process';
import { isPinnedChromium } from './chromium.js';

if (!isPinnedChromium) {
  console.error(
    'Baselines need the pinned Chromium. Run this on Linux x64, without CHROMIUM_PATH.',
  );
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
