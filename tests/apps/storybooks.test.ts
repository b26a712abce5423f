// An app on each Storybook takes the three steps of docs/testing.md, and then uses the rest.
import { readFileSync } from 'node:fs';
import { beforeEach, describe, expect, test } from 'vitest';
import { openTab, serve } from '../support/serve';
import { followGuide, guide, linesOf } from './followGuide';
import { needNewNode } from './StorybookApp';
import { forceAllStates } from './toolbar';

// 9 has no way of its own that 8 or 10 lacks, so it is left to a run before a release.
const versions = (process.env.STORYBOOKS ?? '8,10,11').split(',');
const playwright = (script) => linesOf(script).at(-1);

test('the three steps are at most 15 lines', () => {
  const { main, spec, install, record } = guide;
  expect([main, spec, install, record].flatMap(linesOf).length).toBeLessThanOrEqual(15);
});

describe.each(versions)('Storybook %s', (version) => {
  let app;
  beforeEach(async (context) => {
    if (version === '11') needNewNode(context);
    app ??= await followGuide(`storybook-${version}`);
  });

  /** Once, for all the tests that need it. */
  async function buildWithMoreStories() {
    if (app.has('src/Kit.stories.jsx')) return;
    app.addStories('Kit.stories.jsx', 'Phases.stories.jsx');
    if (version === '11') app.addStories('Factories.stories.tsx');
    await app.succeed(linesOf(guide.compare)[0]);
  }

  test('the toolbar forces a state, and says when there is nothing to force', async () => {
    expect(app.has('node_modules/async-state-views/docs/testing.md')).toBe(true);
    const { page, canvas } = await forceAllStates(app);
    await expect
      .poll(() => canvas.locator('[data-async-view]').count(), { timeout: 10_000 })
      .toBe(6);
    expect(await page.getByText(/Nothing to force|add asyncStates/).count()).toBe(0);

    const note = page.getByText('Nothing to force: the story has no async view');
    await page.getByText('Heading', { exact: true }).first().click();
    await note.waitFor();
    await page.getByText('Default', { exact: true }).first().click();
    await note.waitFor({ state: 'detached' });
  });

  test('a second screenshot run passes, and a changed token fails', async () => {
    await app.succeed(guide.record);
    await app.succeed(playwright(guide.compare));
    const { expected, skipped } = app.outcomes();
    expect([expected.length, skipped.length]).toEqual([14, 14]);
    expect(skipped.filter((title) => !title.startsWith('todos--heading'))).toEqual([]);

    const states = ['empty', 'error', 'failedRefresh', 'loading', 'offline', 'real', 'refreshing'];
    expect(app.baselines()).toEqual(
      states.flatMap((state) =>
        ['dark', 'light'].map((theme) => `todos--default/${state}--theme-${theme}.png`),
      ),
    );

    app.edit('src/theme.css', (css) => css.replace('#c92a24', '#c2410c'));
    await buildWithMoreStories();
    const { status } = await app.sh(
      `${playwright(guide.compare)} --grep "todos--default (error|empty)"`,
    );
    expect(status).toBe(1);
    expect(app.outcomes().unexpected.sort()).toEqual([
      'todos--default error--theme-dark',
      'todos--default error--theme-light',
    ]);
  });

  test('stateStories plays through for REST and GraphQL, and fails a missing state', async () => {
    await buildWithMoreStories();
    const { output } = await app.sh(
      `${playwright(guide.record)} --grep "kit--.* real--theme-light"`,
    );
    expect(app.outcomes(), output).toMatchObject({
      unexpected: ['kit--no-empty-state real--theme-light'],
      expected: { length: 5 },
    });
    expect(output).toContain('Expected empty for /api/todos');
  });

  test('on a docs page, each of its stories shows its own state', async () => {
    await buildWithMoreStories();
    const { page } = await openTab();
    await page.goto(`${await serve(app.path('storybook-static'))}?path=/docs/kit--docs`);
    const docs = page.frameLocator('#storybook-preview-iframe');
    for (const [id, text] of [
      ['empty', 'Nothing here yet'],
      ['server-error', 'The server had a problem'],
      ['recovers', 'Water the plants'],
      ['operation', 'Ada: Grace'],
    ]) {
      const frame = docs.locator(`iframe[src*="kit--${id}"]`).last();
      await frame.scrollIntoViewIfNeeded();
      await frame.contentFrame().locator('#storybook-root').getByText(text).waitFor();
    }
  });

  test('a picture shows what its name says, whatever the story does in its phases', async () => {
    await buildWithMoreStories();
    await app.succeed(
      `${playwright(guide.record)} --grep "phases--.* (real|error)--theme-light|own-theme real"`,
    );
    const alike = ['cleans-up', 'comes-late', 'mounts', 'plain', 'plays'];
    const names = alike.flatMap((id) => [`${id}/error--theme-light`, `${id}/real--theme-light`]);
    expect(app.baselines().filter((name) => name.startsWith('phases--'))).toEqual(
      [...names, 'own-state/error--theme-light', 'own-theme/real--theme-dark']
        .map((name) => `phases--${name}.png`)
        .sort(),
    );

    const pixelsOf = (name) =>
      readFileSync(app.path(`states.spec.ts-snapshots/phases--${name}-${process.platform}.png`));
    const differs = (name) => !pixelsOf(name).equals(pixelsOf(name.replace(/.*\//, 'plain/')));
    expect(names.filter(differs)).toEqual([]);
  });

  if (version !== '11') return;

  test('factories and the typed options compile, and a forced story runs in Vitest', async () => {
    await buildWithMoreStories();
    const listed = await app.succeed(`${playwright(guide.compare)} --list --reporter list`);
    expect(app.read('storybook-static/index.json')).toContain('has-a-test');
    expect(listed).toContain('factories--success');
    expect(listed).not.toContain('has-a-test');

    app.write(
      'src/TodoPage.stories.tsx',
      `import { Todos as TodoPage } from './app.jsx';\n${guide.forcedStory}`,
    );
    await app.succeed('npx tsc');
    // Vitest serves folders, and not the single file of `staticDirs`.
    await app.succeed('mkdir public && npx msw init public --no-save');
    const output = await app.succeed('NO_COLOR=1 npx vitest run TodoPage Factories');
    expect(output).toMatch(/Tests +5 passed/);
  });
});
