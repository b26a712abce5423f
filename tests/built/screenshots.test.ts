import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ErrorPanel } from '../../dist/esm/index.js';
import { launchChromium } from '../../scripts/chromium.js';
import { compareScreenshots } from '../../scripts/compare-screenshots.js';

const styles = readFileSync('dist/styles.css', 'utf8');
const panel = renderToStaticMarkup(
  createElement(ErrorPanel, { error: { status: 500 }, onRetry() {} }),
);

function decode(png) {
  const { data, width, height } = PNG.sync.read(png);
  return { data, metadata: { width, height } };
}

let browser;
let page;
beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage({ viewport: { width: 480, height: 320 } });
}, 60_000);
afterAll(() => browser.close());

async function photograph(css = '') {
  const tokens = 'body { --asv-danger: #c0392b; --asv-muted: #555; --asv-radius: 8px }';
  await page.setContent(`<style>${styles} ${tokens} ${css}</style>${panel}`);
  return decode(await page.screenshot());
}

test('the same view passes', async () => {
  expect(compareScreenshots(await photograph(), await photograph()).pass).toBe(true);
});

test('an icon passes as two versions of Chromium draw it', () => {
  const [older, newer] = [147, 156].map((version) =>
    decode(readFileSync(`tests/built/icon-in-chromium-${version}.png`)),
  );
  expect(older.data.equals(newer.data)).toBe(false);
  expect(compareScreenshots(older, newer).pass).toBe(true);
});

test.each([
  ['a slightly changed danger colour', 'body { --asv-danger: #c8452b }'],
  ['a slightly changed text colour', 'body { --asv-muted: #606060 }'],
  ['a changed radius', 'body { --asv-radius: 10px }'],
  ['the icon moved by 1 px', 'svg { translate: 1px 0 }'],
  ['the button moved by 1 px', 'button { translate: 0 1px }'],
  ['one stray dot', "body::after { content: '.'; position: fixed; inset: 0 }"],
])('%s fails', async (_name, css) => {
  const result = compareScreenshots(await photograph(), await photograph(css), {
    createDiff: true,
  });
  expect(result).toMatchObject({ pass: false, message: expect.stringContaining('pixels differ') });
  expect(result.diff).toHaveLength(480 * 320 * 4);
});
