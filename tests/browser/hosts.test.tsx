import { beforeEach, describe, test } from 'vitest';
import { commands, page } from 'vitest/browser';
import { measures } from '../hosts/measures';

describe.each([
  ['by default', {}],
  ['in forced colours and reduced motion', { forcedColors: 'active', reducedMotion: 'reduce' }],
])('%s', (_name, media) => {
  beforeEach(async () => {
    // The measures draw as an app does, outside `act`.
    globalThis.IS_REACT_ACT_ENVIRONMENT = false;
    await page.viewport(800, 600);
    await commands.emulateMedia(media);
  });

  for (const [name, measure] of Object.entries(measures)) test(name, measure);
});
