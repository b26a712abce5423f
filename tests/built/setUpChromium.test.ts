// A machine with no browser is made of an empty PATH and an empty Playwright cache.
import { execFile } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../apps/install';
import { serve } from '../support/serve';

const isDebian =
  existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));

async function setUp({ uid, ...env }) {
  const bin = temporaryFolder();
  const aptGet = `#!/bin/sh
    case "$*" in install*chromium-headless-shell) /bin/ln -s /bin/true ${bin}/chromium-headless-shell; esac`;
  writeFileSync(join(bin, 'apt-get'), aptGet, { mode: 0o755 });

  const args = ['--import', `data:text/javascript,process.getuid = () => ${uid}`];
  // A download finds nothing there.
  const PLAYWRIGHT_DOWNLOAD_HOST = await serve(bin);
  const options = {
    env: { PATH: bin, PLAYWRIGHT_BROWSERS_PATH: bin, PLAYWRIGHT_DOWNLOAD_HOST, ...env },
  };
  return new Promise((resolve) =>
    execFile(
      process.execPath,
      [...args, 'scripts/set-up-chromium.js'],
      options,
      (error, out, err) =>
        resolve({
          passes: !error,
          output: out + err,
          isInstalled: existsSync(join(bin, 'chromium-headless-shell')),
        }),
    ),
  );
}

test.runIf(isDebian)("as root it installs Debian's package, and says so", async () => {
  expect(await setUp({ uid: 0 })).toEqual({
    passes: true,
    isInstalled: true,
    output: expect.stringContaining("installs Debian's chromium-headless-shell"),
  });
});

test('as anyone else it installs no package, and prints the command if the download fails', async () => {
  expect(await setUp({ uid: 1000 })).toEqual({
    passes: false,
    isInstalled: false,
    output: expect.stringMatching(/or run:\s+(sudo apt-get|npx playwright) install/),
  });
});

test('a wrong CHROMIUM_PATH is named', async () => {
  expect(await setUp({ uid: 0, CHROMIUM_PATH: '/no/browser' })).toEqual({
    passes: false,
    isInstalled: false,
    output: expect.stringContaining('/no/browser, and there is no such file'),
  });
});
