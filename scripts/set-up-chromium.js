// Makes sure that the tests have a browser, from its makers or from Debian.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { findChromium } from './chromium.js';

const debianPackage = 'chromium-headless-shell';
const playwrightInstall = ['install', '--only-shell', 'chromium'];

const isRoot = process.getuid?.() === 0;
// Not its offspring: Ubuntu has no such package.
const isDebian =
  existsSync('/etc/os-release') && /^ID="?debian"?$/m.test(readFileSync('/etc/os-release', 'utf8'));

function run(program, ...args) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  spawnSync(program, args, { env, stdio: 'inherit' });
}

function installFromDebian() {
  console.log(`No browser was found. This runs as root, so it installs Debian's ${debianPackage}.`);
  run('apt-get', 'update', '-qq');
  run('apt-get', 'install', '-qq', '--no-install-recommends', debianPackage);
}

function downloadFromPlaywright() {
  console.log('No browser was found, so Playwright downloads its headless shell to your cache.');
  const playwright = dirname(createRequire(import.meta.url).resolve('playwright/package.json'));
  run(process.execPath, join(playwright, 'cli.js'), ...playwrightInstall);
}

function stop(message) {
  console.error(message);
  process.exit(1);
}

if (!findChromium() && isRoot && isDebian) installFromDebian();
if (!findChromium()) downloadFromPlaywright();

const browser = findChromium();
if (!browser) {
  const command = isDebian
    ? `sudo apt-get install ${debianPackage}`
    : `npx playwright ${playwrightInstall.join(' ')}`;
  stop(`The tests need a headless Chromium. Set CHROMIUM_PATH, or run:\n\n  ${command}\n`);
}
if (!existsSync(browser)) stop(`CHROMIUM_PATH is ${browser}, and there is no such file.`);

// Playwright's download leaves out the system's libraries, which a bare Linux lacks.
if (process.platform === 'linux' && spawnSync(browser, ['--version']).status !== 0) {
  const command = isDebian
    ? `sudo apt-get install ${debianPackage}`
    : 'npx playwright install-deps chromium';
  stop(`${browser} does not start. To install the libraries that it needs, run:\n\n  ${command}\n`);
}
