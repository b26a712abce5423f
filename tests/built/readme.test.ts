import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'vite';
import { beforeAll, expect, test } from 'vitest';
import { examplesIn } from '../support/docExamples';
import { openTab, serve } from '../support/serve';
import { translatePage } from '../support/translatePage';

// Inside the checkout, so that the package resolves by its own name, through its exports.
const root = 'test-results/readme-app';

beforeAll(async () => {
  rmSync(root, { recursive: true, force: true });
  cpSync('tests/apps/git', root, { recursive: true, filter: (file) => !file.endsWith('.json') });
  writeFileSync(
    `${root}/src/Todos.tsx`,
    `import { TodoList, todosOptions } from './app.jsx';\n${examplesIn('README.md', 'tsx')[0]}`,
  );
  await build({
    root,
    configFile: false,
    logLevel: 'silent',
    oxc: { jsx: { development: false } },
  });
}, 60_000);

test.each([false, true])(
  "the README's example goes through every state (translated: %s)",
  async (isTranslated) => {
    const waiting = [];
    const api = { '/api/todos': (response) => waiting.push(response) };
    const { page, complaints } = await openTab();

    async function answer(status, todos) {
      await expect.poll(() => waiting.length, { timeout: 10_000 }).toBe(1);
      waiting.pop().writeHead(status).end(JSON.stringify(todos));
    }
    async function see(text) {
      await page.locator('#root').getByText(text).waitFor();
      if (isTranslated) await page.locator('#root').evaluate(translatePage);
    }
    const retry = () => page.getByRole('button', { name: 'Try again' }).click();
    const refocus = () => page.evaluate(() => dispatchEvent(new Event('visibilitychange')));

    await page.goto(await serve(`${root}/dist`, { api }));
    await see('Loading…');
    await answer(500);
    await see('The server had a problem');
    await retry();
    await answer(200, []);
    await see('Nothing here yet');

    await refocus();
    await answer(200, [{ id: 1, title: 'Water the plants' }]);
    await see('Water the plants');
    await refocus();
    await answer(500);
    await see('Couldn’t refresh');
    await retry();
    await answer(200, [{ id: 2, title: 'Feed the cat' }]);
    await see('Feed the cat');

    await page.context().setOffline(true);
    await page.waitForFunction(() => !navigator.onLine);
    await refocus();
    await see('You’re offline');
    await page.context().setOffline(false);
    await answer(200, [{ id: 3, title: 'Call the vet' }]);
    await see('Call the vet');
    expect(complaints).toEqual([]);
  },
);
