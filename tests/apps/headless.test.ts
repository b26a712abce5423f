// An app with a design system of its own, which takes only `async-state-views/headless`.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from 'vitest';
import { openTab } from '../support/serve';
import { followGuide, guide } from './followGuide';
import { forceAllStates } from './toolbar';
import { checkEveryState } from './twins';

const linesOf = (file) =>
  readFileSync(`tests/apps/headless/src/${file}`, 'utf8').trimEnd().split('\n').length;

function assetsOf(folder) {
  const files = readdirSync(join(folder, 'assets')).sort();
  return files.map((file) => readFileSync(join(folder, 'assets', file), 'utf8'));
}

const gzippedSizeOf = (folder) =>
  assetsOf(folder).reduce((sum, asset) => sum + gzipSync(asset, { level: 9 }).length, 0);

test.each(['TodoList', 'TodoDetail'])('%s is shorter than its hand-written twin', (screen) => {
  const [converted, byHand] = ['converted', 'by-hand'].map((version) =>
    linesOf(`${version}/${screen}.jsx`),
  );
  expect(converted).toBeLessThan(byHand);
  expect(readFileSync('docs/your-own-views.md', 'utf8')).toMatch(
    new RegExp(`\\| \`${screen}\` +\\| ${byHand} +\\| ${converted} +\\|`),
  );
});

describe('an app with its own views', () => {
  let app;
  beforeAll(async () => void (app = await followGuide('headless')));

  test('handles the same states converted as by hand, for few bytes more', async () => {
    const { page, complaints } = await openTab();
    for (const version of ['converted', 'by-hand']) {
      await app.succeed(
        `SCREENS=${version} npx vite build -c screens.config.js --outDir ${version}`,
      );
      await checkEveryState(app.path(version), page);
    }
    expect(complaints).toEqual([]);

    expect(assetsOf(app.path('converted')).join('')).not.toMatch(
      /asv-notice|asv-busy|viewBox:.0 0 24/,
    );
    const added = gzippedSizeOf(app.path('converted')) - gzippedSizeOf(app.path('by-hand'));
    console.info(`The package adds ${added} B, gzipped.`);
    expect(added).toBeLessThan(19_000);
  });

  test('has a screenshot of each state, and a changed colour fails', async () => {
    await app.succeed(guide.record);
    const states = ['empty', 'error', 'failedRefresh', 'loading', 'offline', 'real', 'refreshing'];
    expect(app.baselines()).toEqual(
      states.flatMap((state) =>
        ['dark', 'light'].map((theme) => `todos--default/${state}--theme-${theme}.png`),
      ),
    );

    app.edit('src/ui.css', (css) => css.replace('#c92a24', '#c2410c'));
    expect((await app.sh(guide.compare)).status).toBe(1);
    const { expected, unexpected } = app.outcomes();
    expect(expected).toHaveLength(12);
    expect(unexpected.sort()).toEqual([
      'todos--default error--theme-dark',
      'todos--default error--theme-light',
    ]);
  });

  test('shows them through the toolbar', async () => {
    const { page, canvas } = await forceAllStates(app);
    const ownViews = canvas.locator('.spinner, .line, .blank, .callout');
    await expect.poll(() => ownViews.count(), { timeout: 10_000 }).toBe(6);
    expect(await page.getByText('Nothing to force').count()).toBe(0);
  });
});
