import { exec, spawn } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, inject, onTestFinished } from 'vitest';
import { launchOptions } from '../../scripts/chromium.js';
import { env } from './install';

// The browser is the one of this repository's tests, as the guide allows.
const { executablePath, env: browserEnv } = launchOptions();
const appEnv = {
  ...env,
  CHROMIUM_PATH: executablePath,
  ...(browserEnv && { FONTCONFIG_FILE: browserEnv.FONTCONFIG_FILE }),
  STORYBOOK_DISABLE_TELEMETRY: '1',
  PLAYWRIGHT_JSON_OUTPUT_NAME: 'report.json',
  PW_TEST_REPORTER: 'json',
};

/** An app with a Storybook and this package installed. It does not have the addon yet. */
export class StorybookApp {
  /** Each app is installed once in a run. All else in its folder starts afresh with each call. */
  static async install(name) {
    const app = new StorybookApp(join(inject('appsFolder'), name));
    const isInstalled = (file) => /^(node_modules|package(-lock)?\.json)$/.test(file);
    mkdirSync(app.folder, { recursive: true });
    for (const file of readdirSync(app.folder)) if (!isInstalled(file)) app.remove(file);
    cpSync('tests/apps/storybook-shared', app.folder, { recursive: true });
    cpSync(`tests/apps/${name}`, app.folder, { recursive: true, force: false });

    const stamp = 'node_modules/.packed-at';
    const packedAt = `${statSync(inject('tarball')).mtimeMs}`;
    if (!app.has(stamp) || app.read(stamp) !== packedAt) {
      // With no --force, which would hide a conflict between peers.
      await app.succeed(`npm install --no-audit --no-fund '${inject('tarball')}'`);
      app.write(stamp, packedAt);
    }
    return app;
  }

  constructor(folder) {
    this.folder = folder;
  }

  path = (file) => join(this.folder, file);
  has = (file) => existsSync(this.path(file));
  read = (file) => readFileSync(this.path(file), 'utf8');
  write = (file, text) => writeFileSync(this.path(file), text);
  remove = (file) => rmSync(this.path(file), { recursive: true, force: true });

  edit(file, change) {
    const before = this.read(file);
    const after = change(before);
    expect(after, `the edit of ${file}`).not.toBe(before);
    this.write(file, after);
  }

  /** Moves files from the app's `more` folder to where Storybook finds them. */
  addStories(...files) {
    for (const file of files) cpSync(this.path(`more/${file}`), this.path(`src/${file}`));
  }

  sh(script) {
    const options = { cwd: this.folder, env: appEnv, maxBuffer: Infinity };
    return new Promise((resolve) =>
      exec(`set -e\n${script}`, options, (error, stdout, stderr) =>
        resolve({ status: error ? (error.code ?? error.signal) : 0, output: stdout + stderr }),
      ),
    );
  }

  async succeed(script) {
    const { status, output } = await this.sh(script);
    expect(status, output).toBe(0);
    return output;
  }

  /** The titles of the last Playwright run's tests, by how they ended. */
  outcomes() {
    const specsOf = ({ specs = [], suites = [] }) => [...specs, ...suites.flatMap(specsOf)];
    const outcomes = { expected: [], unexpected: [], skipped: [] };
    for (const { title, tests } of specsOf(JSON.parse(this.read('report.json')))) {
      for (const { status } of tests) outcomes[status].push(title);
    }
    return outcomes;
  }

  /** The names of the baselines, less the platform that Playwright adds. */
  baselines(folder = 'states.spec.ts-snapshots') {
    return readdirSync(this.path(folder), { recursive: true })
      .filter((file) => file.endsWith('.png'))
      .map((file) => file.replace(`-${process.platform}.png`, '.png'))
      .sort();
  }

  /** Runs `storybook dev` until `stop` is called or the test ends. */
  async startDevServer() {
    const probe = createServer();
    await new Promise((resolve) => probe.listen(0, '127.0.0.1', resolve));
    const { port } = probe.address();
    await new Promise((resolve) => probe.close(resolve));

    const args = `dev --ci --no-version-updates --host 127.0.0.1 --port ${port}`.split(' ');
    const options = { cwd: this.folder, env: appEnv, stdio: 'ignore' };
    const server = spawn('node_modules/.bin/storybook', args, options);
    const stop = () => void server.kill();
    onTestFinished(stop);

    const url = `http://127.0.0.1:${port}`;
    const isUp = () =>
      fetch(`${url}/iframe.html`).then(
        ({ ok }) => ok,
        () => false,
      );
    await expect.poll(isUp, { timeout: 120_000, interval: 250 }).toBe(true);
    return { url, stop };
  }
}

const [major, minor] = process.versions.node.split('.').map(Number);

/** Call it first in a test of `storybook-11`. It skips that test on an older Node, except in CI. */
export function needNewNode({ skip }) {
  if (major > 22 || (major === 22 && minor >= 12)) return;
  const message = `Left out the app on the newest Storybook, MSW, Vitest and TypeScript: it needs Node 22.12, and this is ${process.version}.`;
  if (process.env.CI) throw new Error(message);
  process.stderr.write(`\n${message}\n`);
  skip(message);
}
