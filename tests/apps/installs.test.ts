// Each way to install that the README gives, followed by the README's first example.
import { cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, inject, test } from 'vitest';
import { examplesIn } from '../support/docExamples';
import { openTab, serve } from '../support/serve';
import { createApp, run, temporaryFolder, todosThatFailOnce } from './install';

const npmInstall = ['npm', 'install', '--no-audit', '--no-fund'];

/** The working tree, not HEAD, so that this tests what is about to be committed. */
function repositoryOfWorkingTree() {
  const repository = temporaryFolder();
  const files = run('.', 'git', 'ls-files', '--cached', '--others', '--exclude-standard');
  for (const file of files.trim().split('\n')) {
    if (existsSync(file)) cpSync(file, join(repository, file));
  }
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  run(repository, 'git', 'init');
  run(repository, 'git', 'add', '.');
  run(repository, 'git', ...author, 'commit', '-m', 'Test');
  return repository;
}

function megabytesIn(folder) {
  const files = readdirSync(folder, { recursive: true });
  return files.reduce((sum, file) => sum + statSync(join(folder, file)).size, 0) / 1e6;
}

async function expectExampleToRun(app) {
  const [example] = examplesIn('README.md', 'tsx');
  writeFileSync(
    join(app, 'src/Todos.tsx'),
    `import { TodoList, todosOptions } from './app.jsx';\n${example}`,
  );
  run(app, 'node_modules/.bin/vite', 'build');

  const { page, complaints } = await openTab();
  await page.goto(await serve(join(app, 'dist'), { api: todosThatFailOnce() }));
  await page.getByRole('button', { name: 'Try again' }).waitFor();
  const panel = page.locator('.asv-error');
  expect(await panel.evaluate((element) => getComputedStyle(element).display)).toBe('flex');
  await page.getByRole('button', { name: 'Try again' }).click();
  await page.getByText('Water the plants').waitFor();
  expect(complaints).toEqual([]);
}

test('from a git URL, it loads with no data library, and runs with one', async () => {
  const app = createApp('git');
  run(app, ...npmInstall, `git+${pathToFileURL(repositoryOfWorkingTree())}`);
  expect(existsSync(join(app, 'node_modules/@tanstack'))).toBe(false);
  const load =
    "import('async-state-views').then(({ AsyncView }) => console.log(typeof AsyncView, typeof require('async-state-views/tanstack/factory').s))";
  expect(run(app, 'node', '--eval', load).trim()).toBe('function function');

  run(app, ...npmInstall, '@tanstack/react-query@5');
  await expectExampleToRun(app);
});

test('a clone needs few packages to pack, and its tarball needs no script to install', async () => {
  const clone = repositoryOfWorkingTree();
  run(clone, ...npmInstall, '--ignore-scripts');
  // A git install pays for these too. A tool that the build does not need belongs in `tools`.
  expect(megabytesIn(join(clone, 'node_modules'))).toBeLessThan(130);
  const tarball = run(clone, 'npm', 'pack', '--silent').trim().split('\n').at(-1);

  const app = createApp('git');
  run(app, ...npmInstall, '--ignore-scripts', join(clone, tarball), '@tanstack/react-query@5');
  await expectExampleToRun(app);

  const installed = join(app, 'node_modules/async-state-views');
  const links = readFileSync(join(installed, 'llms.txt'), 'utf8').match(/(?<=]\().+?(?=\))/g);
  expect(links.filter((link) => !existsSync(join(installed, link)))).toEqual([]);
});

test('with pnpm', async () => {
  const app = createApp('git');
  run(app, 'npx', '--yes', 'pnpm@10', 'add', inject('tarball'), '@tanstack/react-query@5');
  expect(existsSync(join(app, 'pnpm-lock.yaml'))).toBe(true);
  await expectExampleToRun(app);
});
