// Photographs the real report of four stories, for the docs.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildFixtures, startAudit } from '../tests/audit/fixtures.js';
import { launchChromium, launchOptions } from './chromium.js';

const fontFace = (family, file) =>
  `@font-face { font-family: '${family}'; font-weight: 100 900; src: url(data:font/woff2;base64,${readFileSync(`node_modules/${file}`, 'base64')}) }`;
const fonts = [
  fontFace('Inter', '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2'),
  fontFace(
    'JetBrains Mono',
    '@fontsource/jetbrains-mono/files/jetbrains-mono-latin-400-normal.woff2',
  ),
];

const folder = mkdtempSync(join(tmpdir(), 'async-state-views-'));
buildFixtures(join(folder, 'storybook-static'));
const { code, stderr } = await startAudit(
  folder,
  ['storybook-static', '--tags', 'pictured'],
  launchOptions(),
).done;
if (code === 2) throw new Error(stderr);

const browser = await launchChromium();
const viewport = { width: 1200, height: 1400 };
const page = await browser.newPage({ viewport, deviceScaleFactor: 1.5, bypassCSP: true });
await page.goto(pathToFileURL(join(folder, 'async-state-report/index.html')).href);
await page.addStyleTag({ content: fonts.join('\n') });
await page.evaluate(() =>
  Promise.all([
    document.fonts.ready,
    ...[...document.querySelectorAll('.frame img')].map((image) => image.decode()),
  ]),
);
const { y, height } = await page.locator('main').boundingBox();
const clip = { x: 0, y: 0, width: viewport.width, height: y + height + 24 };
await page.screenshot({ path: 'docs/images/audit-report.png', clip });
await browser.close();
rmSync(folder, { recursive: true });
