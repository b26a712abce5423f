// Sets one story's light and dark baselines side by side, so the picture shows the real views.
import { readFileSync } from 'node:fs';
import { launchChromium } from './chromium.js';

const image = (theme) =>
  `<img src="data:image/png;base64,${readFileSync(`tests/baselines/${theme}/theming-gallery-overview.png`, 'base64')}">`;

const browser = await launchChromium();
const page = await browser.newPage();
await page.setContent(
  `<main style="display: flex; width: max-content">${image('light')}${image('dark')}</main>`,
);
await page.locator('main').screenshot({ path: 'docs/images/states.png' });
await browser.close();
