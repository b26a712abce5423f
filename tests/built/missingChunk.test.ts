// A deploy removes a chunk that an open page has yet to ask for.
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../apps/install';
import { openTab, serve } from '../support/serve';

const main = `
import { AsyncBoundary } from '${resolve('dist/esm/index.js')}';
import { createElement as h, lazy, useState } from '${resolve('node_modules/react/index.js')}';
import { createRoot } from '${resolve('node_modules/react-dom/client.js')}';
const Report = lazy(() => import('./Report.js'));
function App() {
  const [isOpen, setIsOpen] = useState(false);
  return h(AsyncBoundary, null, isOpen ? h(Report) : h('button', { onClick: () => setIsOpen(true) }, 'Open'));
}
createRoot(document.querySelector('main')).render(h(App));`;

test('the panel offers Reload, which the person presses to get the new version', async () => {
  const root = temporaryFolder();
  writeFileSync(join(root, 'index.html'), '<main></main><script type=module src=main.js></script>');
  writeFileSync(join(root, 'main.js'), main);
  async function deploy(version) {
    writeFileSync(join(root, 'Report.js'), `export default () => 'Report ${version}';`);
    await build({ root, configFile: false, logLevel: 'silent' });
  }

  await deploy(1);
  const { page } = await openTab();
  await page.goto(await serve(join(root, 'dist')));
  await deploy(2);

  await page.getByRole('button', { name: 'Open' }).click();
  await page.getByText('This page is out of date', { exact: true }).waitFor();
  expect(await page.getByRole('button').allTextContents()).toEqual(['Reload']);

  await page.getByRole('button', { name: 'Reload' }).click();
  await page.getByRole('button', { name: 'Open' }).click();
  await page.getByText('Report 2').waitFor();
});
