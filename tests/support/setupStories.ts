import { afterEach, beforeEach, expect, inject } from 'vitest';
import { commands, page } from 'vitest/browser';
import { allowConsole } from './failOnConsole';

const defaultWidth = 720;

beforeEach(() => commands.emulateMedia({ forcedColors: 'none' }));

afterEach(async ({ story, task }) => {
  const {
    width = defaultWidth,
    height,
    forcedColors,
    expectedLog,
  } = story.parameters.snapshot ?? {};
  if (expectedLog) allowConsole(expectedLog);
  if (task.result?.state === 'fail' || !inject('comparesScreenshots')) return;

  if (forcedColors)
    await commands.emulateMedia({
      forcedColors: 'active',
      colorScheme: document.documentElement.dataset.theme,
    });
  await page.viewport(width, 600);
  await document.fonts.ready;

  // "All states" shows the app several times, in a grid.
  const canvas = document.querySelector('div:has(> figure > .demo), .demo');
  expect(document.documentElement.scrollWidth, 'page width').toBeLessThanOrEqual(width);
  // A story about scrolling is shown as far as the window goes.
  if (height)
    Object.assign(canvas.style, {
      boxSizing: 'border-box',
      height: `${height}px`,
      overflow: 'clip',
    });
  await page.viewport(width, height ?? Math.max(600, canvas.scrollHeight));
  // Views that follow the window have moved by the frame after next.
  await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  // The matcher never clears its own timer, which would delay the exit. The hook has a time limit.
  await expect(canvas).toMatchScreenshot(task.meta.storyId, { timeout: 0 });
});
