import { comparesScreenshots } from '../../scripts/chromium.js';

export function setup() {
  if (comparesScreenshots()) return;
  console.warn(
    'Screenshot comparison skipped: the baselines need Chromium’s headless shell, on Linux.',
  );
}
