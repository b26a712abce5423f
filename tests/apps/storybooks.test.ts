// Two apps take the three steps of docs/testing.md, as they are written there.
import { spawn, spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { launchOptions } from '../../scripts/chromium.js';
import { examplesIn } from '../support/docExamples';
import { openTab } from '../support/serve';
import { env, installFromTarball } from './install';

const [main, spec] = examplesIn('docs/testing.md', 'ts');
const [install, record, compare] = examplesIn('docs/testing.md', 'sh');
const linesOf = (text) => text.trim().split('\n').filter(Boolean);

// The browser is the one of this repository's tests, as the guide allows.
const { executablePath, env: browserEnv } = launchOptions();
const appEnv = {
  ...env,
  ...(executablePath && { CHROMIUM_PATH: executablePath }),
  ...(browserEnv && {
    FONTCONFIG_FILE: browserEnv.FONTCONFIG_FILE,
    LD_LIBRARY_PATH: browserEnv.LD_LIBRARY_PATH,
  }),
  STORYBOOK_DISABLE_TELEMETRY: '1',
  PLAYWRIGHT_JSON_OUTPUT_NAME: 'report.json',
  PW_TEST_REPORTER: 'json',
};

function sh(app, script) {
  const { status, stdout, stderr } = spawnSync('sh', ['-ec', script], {
    cwd: app,
    env: appEnv,
    encoding: 'utf8',
  });
  return { status, output: stdout + stderr };
}

function succeed(app, script) {
  const { status, output } = sh(app, script);
  expect(status, output).toBe(0);
}

function edit(file, change) {
  writeFileSync(file, change(readFileSync(file, 'utf8')));
}

/** The tests of the last run, by how they ended. */
function outcomesIn(app) {
  const specsOf = ({ specs = [], suites = [] }) => [...specs, ...suites.flatMap(specsOf)];
  const outcomes = { expected: [], unexpected: [], skipped: [] };
  for (const { title, tests } of specsOf(
    JSON.parse(readFileSync(join(app, 'report.json'), 'utf8')),
  )) {
    outcomes[tests[0].status].push(title);
  }
  return outcomes;
}

async function startDevServer(app) {
  const probe = createServer();
  await new Promise((resolve) => probe.listen(0, '127.0.0.1', resolve));
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));

  const args = ['dev', '--ci', '--no-version-updates', '--host', '127.0.0.1', '--port', `${port}`];
  const server = spawn('node_modules/.bin/storybook', args, {
    cwd: app,
    env: appEnv,
    stdio: 'ignore',
  });
  onTestFinished(() => void server.kill());
  const url = `http://127.0.0.1:${port}`;
  const isUp = () =>
    fetch(`${url}/iframe.html`).then(
      ({ ok }) => ok,
      () => false,
    );
  await expect.poll(isUp, { timeout: 90_000 }).toBe(true);
  return { url, stop: () => server.kill() };
}

test('the three steps are at most 15 lines', () => {
  expect([main, spec, install, record].flatMap(linesOf).length).toBeLessThanOrEqual(15);
});

test.each(['storybook-8', 'storybook-10'])('%s', async (name) => {
  const app = installFromTarball(name);
  cpSync('tests/apps/storybook-shared', app, { recursive: true });
  expect(readdirSync(join(app, 'node_modules/async-state-views/docs'))).toContain('testing.md');

  const [addon] = main.match(/'async-state-views\/storybook'/);
  edit(join(app, '.storybook/main.js'), (text) => text.replace('addons: [', `addons: [${addon}, `));
  writeFileSync(join(app, spec.match(/^\/\/ (\S+)/)[1]), spec);
  succeed(
    app,
    linesOf(install)
      .filter((line) => !executablePath || !line.includes('playwright install'))
      .join('\n'),
  );

  const { url, stop } = await startDevServer(app);
  const { page } = await openTab();
  page.setDefaultTimeout(90_000);
  await page.goto(`${url}/?path=/story/todos--default`);
  const canvas = page.frameLocator('#storybook-preview-iframe').locator('#storybook-root');
  await canvas.getByText('Water the plants').waitFor();
  for (const [from, to, text] of [
    ['Real state', 'Offline', 'You’re offline'],
    ['Offline', 'All states', 'Couldn’t refresh.'],
  ]) {
    await page.getByText(from, { exact: true }).first().click();
    await page.getByText(to, { exact: true }).last().click();
    await canvas.getByText(text).waitFor();
  }
  expect(await canvas.locator('[data-async-view]').count()).toBe(6);
  await page.close();
  stop();

  succeed(app, record);
  succeed(app, linesOf(compare).at(-1));
  const { expected, skipped } = outcomesIn(app);
  expect([expected.length, skipped.length]).toEqual([14, 14]);
  expect(skipped.filter((title) => !title.startsWith('todos--heading'))).toEqual([]);

  edit(join(app, 'src/theme.css'), (css) => css.replace('#c92a24', '#c2410c'));
  expect(sh(app, `${compare.trim()} --grep todos--default`).status).toBe(1);
  expect(outcomesIn(app).unexpected.sort()).toEqual([
    'todos--default error--theme-dark',
    'todos--default error--theme-light',
  ]);

  cpSync(join(app, 'Kit.stories.jsx'), join(app, 'src/Kit.stories.jsx'));
  const { output } = sh(app, `${record.trim()} --grep "kit--.* real--theme-light"`);
  expect(outcomesIn(app), output).toMatchObject({
    unexpected: ['kit--no-empty-state real--theme-light'],
    expected: { length: 3 },
  });
  expect(output).toContain('Expected empty for /api/todos');
});
