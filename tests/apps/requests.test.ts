// The audit and the request states, installed beside the oldest and the newest Storybook.
import { readFileSync } from 'node:fs';
import { beforeEach, describe, expect, test } from 'vitest';
import { examplesIn } from '../support/docExamples';
import { openTab } from '../support/serve';
import { followGuide, linesOf } from './followGuide';
import { needNewNode, StorybookApp } from './StorybookApp';

const versions = (process.env.STORYBOOKS ?? '8,11').split(',');
const [install, , build, audit] = linesOf(examplesIn('docs/audit.md', 'sh')[0]);

describe.each(versions)('Storybook %s', (version) => {
  const name = `storybook-${version}`;
  beforeEach((context) => (version === '11' ? needNewNode(context) : undefined));

  test('the command audits a Storybook that does not have the addon', async () => {
    const app = await StorybookApp.install(name);
    app.addStories('Plain.stories.jsx');
    expect(app.read('.storybook/main.ts') + app.read('.storybook/preview.tsx')).not.toContain(
      'async-state-views',
    );
    if (!app.has('node_modules/@playwright/test')) await app.succeed(install);
    await app.succeed(build);

    const { status, output } = await app.sh(
      `${audit} --story plain--s --workers 2 --json audit.json`,
    );
    expect(status, output).toBe(1);
    const { findings, stories } = JSON.parse(app.read('audit.json'));
    expect(stories[0].endpoints).toEqual(['get-api-plants', 'query-pots']);
    expect(findings.filter(({ level }) => level === 'error')).toMatchObject([
      { story: 'plain--spins', state: 'requestFails', check: 'endless-loader' },
      { story: 'plain--spins', state: 'requestDrops', check: 'endless-loader' },
    ]);
    expect(app.read('async-state-report/index.html')).toContain('Endless loader');
  });

  test('the toolbar and the panel give requests a state, and keep what was set', async () => {
    const app = await followGuide(name);
    app.addStories('Plain.stories.jsx');
    const { url } = await app.startDevServer();
    const { page } = await openTab();
    page.setDefaultTimeout(90_000);
    await page.goto(`${url}/?path=/story/plain--shed&globals=theme:dark`);
    const canvas = page.frameLocator('#storybook-preview-iframe').locator('#storybook-root');
    const shows = (...texts) =>
      expect
        .poll(
          () =>
            canvas
              .locator('h1, p')
              .allTextContents()
              .catch(() => []),
          { timeout: 90_000 },
        )
        .toEqual(texts);
    const choose = (endpoint, label) =>
      page.getByLabel(`State of ${endpoint}`).selectOption({ label });
    const title = 'Grace’s dark shed';

    await shows('Ada’s dark shed', 'Fern', 'Clay pot');
    await page.locator('textarea[name=owner]').fill('Grace');
    await shows(title, 'Fern', 'Clay pot');

    await page.getByText('Real state', { exact: true }).first().click();
    await page.getByText('Request fails', { exact: true }).last().click();
    await shows(title, 'Could not load plants', 'Could not load pots');
    await page.getByRole('tab', { name: 'Requests' }).click();
    await page.getByRole('row', { name: /GET \/api\/plants 2 times/ }).waitFor();
    await page.getByRole('row', { name: /query Pots 1 time/ }).waitFor();

    await choose('query Pots', 'No rows');
    await shows(title, 'Fern', 'No pots');
    await page.getByText('Only query Pots').waitFor();
    await page.screenshot({ path: app.path('panel.png') });
    await choose('GET /api/plants', 'Request never ends');
    await shows(title, 'Loading plants…', 'Clay pot');
    await choose('query Pots', 'Connection drops');
    await shows(title, 'Fern', 'Could not load pots');
    await choose('GET /api/plants', 'Refetch fails');
    await shows(title, 'Could not load plants', 'Clay pot');
    await page.getByRole('row', { name: /GET \/api\/plants 3 times/ }).waitFor();
    await choose('GET /api/plants', 'Real answer');
    await shows(title, 'Fern', 'Clay pot');

    await choose('All endpoints', 'No rows');
    await shows(title, 'No plants', 'No pots');
    await page.locator('[data-item-id=plain--failed]').click();
    await page.getByText('Nothing to force: the story has made no request').waitFor();
    await shows('Could not load plants');
  });

  if (version !== versions.at(-1)) return;

  test('testAsyncStates photographs request states, after the last retry', async () => {
    const app = await followGuide(name);
    app.addStories('Plain.stories.jsx');
    const [spec] = examplesIn('docs/audit.md', 'ts');
    app.write('states.spec.ts', spec.replace("'requestFails'", "$&, 'refetchFails'"));
    await app.succeed(build);
    const run = 'npx playwright test states.spec --grep "plain--(retries|failed)"';
    await app.succeed(`${run} --update-snapshots`);
    await app.succeed(run);

    const states = ['refetchFails', 'requestFails', 'requestPending'];
    expect(app.baselines()).toEqual(states.map((state) => `plain--retries/${state}.png`));
    const [refetched, failed, pending] = states.map((state) =>
      readFileSync(
        app.path(`states.spec.ts-snapshots/plain--retries/${state}-${process.platform}.png`),
      ),
    );
    expect([failed.equals(refetched), failed.equals(pending)]).toEqual([true, false]);
  });
});
