// Runs the measures of tests/hosts in an installed Firefox, built for production, under a strict
// content security policy.
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import puppeteer from 'puppeteer-core';
import { build, preview } from 'vite';

const onPath = (name) =>
  (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));
const candidates = process.env.FIREFOX_PATH
  ? [process.env.FIREFOX_PATH]
  : [
      ...['firefox', 'firefox-esr'].flatMap(onPath),
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      'C:/Program Files/Mozilla Firefox/firefox.exe',
    ];
const executablePath = candidates.find(existsSync);
if (!executablePath) {
  console.error('No Firefox was found, so nothing was tested. Install it, or set FIREFOX_PATH.');
  process.exit(1);
}

const config = {
  configFile: resolve('vite.config.ts'),
  root: 'tests/hosts',
  logLevel: 'error',
  build: { outDir: resolve('test-results/firefox'), emptyOutDir: true, assetsInlineLimit: 0 },
  preview: {
    host: '127.0.0.1',
    port: 0,
    headers: { 'Content-Security-Policy': "default-src 'self'; img-src 'self' data:" },
  },
};
await build(config);
const server = await preview(config);
const browser = await puppeteer.launch({
  browser: 'firefox',
  executablePath,
  extraPrefsFirefox: {
    'app.update.enabled': false,
    'datareporting.policy.dataSubmissionEnabled': false,
    'toolkit.telemetry.enabled': false,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
  },
});

try {
  const page = await browser.newPage();
  await page.setViewport({ width: 800, height: 600 });
  await page.goto(server.resolvedUrls.local[0]);
  const names = await page.evaluate(() => Object.keys(window.measures));

  let failed = 0;
  for (const name of names) {
    await page
      .evaluate((key) => window.measures[key](), name)
      .catch((error) => {
        failed++;
        console.error(`FAIL ${name}\n  ${error.message}`);
      });
  }
  console.log(`${await browser.version()}: ${names.length - failed} of ${names.length} passed`);
  process.exitCode = failed ? 1 : 0;
} finally {
  await browser.close();
  await server.close();
}
