import { existsSync, readdirSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { chromium } from 'playwright';
import { privateFontConfig } from './private-fonts.js';

const args = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
  '--disable-quic',
  '--disable-gpu',
  // Hinting and subpixel text differ between machines.
  '--font-render-hinting=none',
  '--disable-lcd-text',
  // Repainting only a part leaves edge pixels that depend on what was painted before.
  '--disable-partial-raster',
];

/** The path of `CHROMIUM_PATH`, or else of Playwright's headless shell, or else of Debian's. */
export function findChromium() {
  return process.env.CHROMIUM_PATH || playwrightShell() || findOnPath('chromium-headless-shell');
}

/** The baselines hold in a headless shell on Linux. A full Chromium draws text differently. */
export function comparesScreenshots() {
  return process.platform === 'linux' && /headless[-_]shell/.test(basename(findChromium() ?? ''));
}

/** Playwright launch options for that browser. */
export function launchOptions() {
  const options = { args, executablePath: findChromium() };
  if (process.platform !== 'linux') return options;
  return { ...options, env: { ...process.env, FONTCONFIG_FILE: privateFontConfig() } };
}

export function launchChromium(extraArgs = []) {
  const options = launchOptions();
  return chromium.launch({ ...options, args: [...options.args, ...extraArgs] });
}

export function findOnPath(program) {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, program))
    .find(existsSync);
}

/** Playwright tells only where its full Chromium goes. The shell goes beside it. */
function playwrightShell() {
  const [, cache, revision] = /^(.*)chromium-(\d+)/.exec(chromium.executablePath()) ?? [];
  const folder = `${cache}chromium_headless_shell-${revision}`;
  if (!existsSync(join(folder, 'INSTALLATION_COMPLETE'))) return undefined;

  const program = `chrome-headless-shell${process.platform === 'win32' ? '.exe' : ''}`;
  return readdirSync(folder)
    .map((platform) => join(folder, platform, program))
    .find(existsSync);
}
