import { isPinnedChromium } from '../../scripts/chromium.js';

export function setup() {
  if (isPinnedChromium) return;
  console.warn(
    'Screenshot comparison skipped: the baselines need the pinned Chromium, on Linux x64.',
  );
}
