import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { openTab, serve } from '../support/serve';

const { entries } = JSON.parse(readFileSync('storybook-static/index.json', 'utf8'));
const base = '/team/design-system/';

test('under a sub-path, one tab finds every story and docs page that it visits mocked', async () => {
  const leaked = [];
  const api = { '/api/orders': (response) => leaked.push(response.writeHead(404).end()) };
  const url = await serve('storybook-static', { base, api });
  const { page } = await openTab();

  const visits = [
    ['switch-asyncview--success', 'Alder & Finch'],
    ['switch-asyncview--not-found', 'This order list was deleted.'],
    ['switch-asyncview--empty', 'Nothing here yet'],
    ['switch-data-libraries--partial-graph-ql', 'Stock levels are unavailable.'],
  ];
  for (const [id, text] of [...visits, ...visits, ...visits]) {
    await page.goto(`${url}iframe.html?id=${id}`);
    await page.locator('.demo').getByText(text).waitFor();
  }

  await page.goto(`${url}?path=/docs/switch-asyncview--docs`);
  const docs = page.frameLocator('#storybook-preview-iframe');
  const story = (name) => docs.frameLocator(`iframe[src*="switch-asyncview--${name}"]`);
  await story('server-error').getByRole('button', { name: 'Try again' }).click();
  await story('server-error').getByText('Alder & Finch').waitFor();
  await docs.locator('iframe[src*="--success"]').scrollIntoViewIfNeeded();
  await story('success').getByText('Alder & Finch').waitFor();
  await docs.getByText('minDuration', { exact: true }).waitFor();

  await page.goto(`${url}?path=/docs/guides-states--docs`);
  await docs.getByRole('link', { name: 'Data libraries' }).first().click();
  await docs.getByRole('heading', { name: 'Data libraries', level: 1 }).waitFor();

  expect(leaked).toHaveLength(0);
});

test('every guide in docs/ has its page', () => {
  const guides = readdirSync('docs').filter((file) => file.endsWith('.md'));
  expect(
    Object.keys(entries)
      .filter((id) => id.startsWith('guides-'))
      .sort(),
  ).toEqual(guides.map((file) => `guides-${file.replace('.md', '')}--docs`).sort());
});

test.each(['light', 'dark'])(
  'the %s baselines are those of the stories, with none left over',
  (theme) => {
    const stories = Object.values(entries).filter(({ type }) => type === 'story');
    expect(readdirSync(`tests/baselines/${theme}`).sort()).toEqual(
      stories.map(({ id }) => `${id.replace('--', '-')}.png`).sort(),
    );
  },
);

test('every story shows code that parses and uses the package', async () => {
  const vite = await createServer({
    logLevel: 'silent',
    server: { middlewareMode: true, ws: false },
    optimizeDeps: { noDiscovery: true },
  });
  onTestFinished(() => vite.close());
  const { storyCode } = await vite.ssrLoadModule('/.storybook/storyCode.ts');

  for (const story of Object.values(entries).filter(({ type }) => type === 'story')) {
    const host = story.id
      .match(/^hosts--(.*)/)?.[1]
      .replace(/-(.)/g, (_, first) => first.toUpperCase());
    const code = storyCode({ ...story, args: { onRetry() {}, host } });
    const { diagnostics } = ts.transpileModule(code, {
      fileName: 'a.tsx',
      reportDiagnostics: true,
      compilerOptions: { jsx: 'preserve' },
    });
    expect(diagnostics, code).toEqual([]);
    expect(code, story.id).toContain("from 'async-state-views");
    expect(code, story.id).not.toMatch(/storybook|<undefined/);
  }
});

test('the first page shows every state, a story its code, and the toolbar forces a state', async () => {
  const url = await serve('storybook-static');
  const { page } = await openTab();
  const preview = page.frameLocator('#storybook-preview-iframe');
  await page.goto(url);
  await preview.getByText('This is taking longer than usual.').waitFor();

  await page.goto(`${url}?path=/story/switch-asyncboundary--suspended&globals=asyncState:offline`);
  await preview.getByText('You’re offline', { exact: true }).waitFor();
  await page.getByRole('tab', { name: 'Code' }).click();
  await page.locator('pre', { hasText: '<AsyncBoundary' }).waitFor();
});
