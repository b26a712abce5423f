import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright';

const root = fileURLToPath(new URL('..', import.meta.url));
const packageFolder = join(root, 'node_modules/@sparticuz/chromium');

/** Baselines only hold in the build that the lockfile pins, which exists for Linux x64. */
export const isPinnedChromium =
  process.platform === 'linux' && process.arch === 'x64' && !process.env.CHROMIUM_PATH;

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

/** Playwright launch options for the pinned Chromium, or else for a browser that is installed. */
export function launchOptions() {
  if (!isPinnedChromium) {
    const executablePath = process.env.CHROMIUM_PATH;
    if (executablePath) return { args, executablePath };
    return existsSync(chromium.executablePath()) ? { args } : { args, channel: 'chrome' };
  }

  const folder = unpack();
  // No system font may take part, or pixels would depend on the machine.
  const fontConfig = join(folder, 'fonts.conf');
  writeFileSync(
    fontConfig,
    `<fontconfig><dir>${folder}/fonts</dir><cachedir>${folder}/font-cache</cachedir></fontconfig>`,
  );

  return {
    args,
    executablePath: join(folder, 'chromium'),
    env: {
      ...process.env,
      FONTCONFIG_FILE: fontConfig,
      LD_LIBRARY_PATH: join(folder, 'al2023/lib'),
    },
  };
}

export function launchChromium(extraArgs = []) {
  const options = launchOptions();
  return chromium.launch({ ...options, args: [...options.args, ...extraArgs] });
}

function unpack() {
  const { version } = JSON.parse(readFileSync(join(packageFolder, 'package.json'), 'utf8'));
  const cache = join(root, 'node_modules/.cache');
  const folder = join(cache, `chromium-${version}`);
  if (existsSync(folder)) return folder;

  // The package unpacks into the temp folder. A rename at the end keeps a half-done one from use.
  mkdirSync(cache, { recursive: true });
  const staging = mkdtempSync(join(cache, 'unpacking-'));
  const script = "import chromium from '@sparticuz/chromium'; await chromium.executablePath();";
  execFileSync(process.execPath, ['--input-type=module', '--eval', script], {
    cwd: root,
    // It adds the system libraries that Chromium needs only where it believes itself on Lambda.
    env: { TMPDIR: staging, AWS_EXECUTION_ENV: 'AWS_Lambda_nodejs20.x' },
  });

  if (existsSync(folder)) rmSync(staging, { recursive: true });
  else renameSync(staging, folder);
  return folder;
}
