import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bundleImport, headless, measureSizes, ownViews } from '../../scripts/size.js';
import { builtExports, entryPoints } from '../support/builtExports';

test('the exports of each entry point, types included, are the released ones', () => {
  expect(builtExports()).toMatchSnapshot();
});

test('Node loads each entry point by import and by require, with the same exports', () => {
  const names = JSON.stringify(entryPoints.map((path) => `async-state-views${path.slice(1)}`));
  const list = (load) =>
    `Promise.all(${names}.map(${load})).then((all) => console.log(JSON.stringify(all.map((entry) => Object.keys(entry).sort()))))`;
  const run = (load) =>
    JSON.parse(execFileSync(process.execPath, ['--eval', list(load)], { encoding: 'utf8' }));

  const imported = run('(name) => import(name)');
  expect(imported[0]).toContain('AsyncView');
  expect(run('(name) => require(name)')).toEqual(imported);
});

test('no import has outgrown its size limit', async () => {
  const limits = {
    AsyncView: 30_000,
    [ownViews]: 14_500,
    useAsyncState: 7700,
    Loader: 4000,
    'styles.css': 3800,
  };
  for (const [name, size] of Object.entries(await measureSizes())) {
    expect(size, name).toBeLessThanOrEqual(limits[name]);
  }
});

test('the whole root entry bundles no query component, no language and no data library', async () => {
  const everything = Object.keys(await import('../../dist/esm/index.js')).join();
  const { moduleIds } = await bundleImport(everything);
  expect(moduleIds.join()).toContain('components/AsyncView.js');
  const strangers = moduleIds.filter((id) =>
    /esm\/(tanstack|locales|testing|storybook|playwright|requests|audit|errors\/sdk)\/|node_modules\/(?!react-error-boundary)/.test(
      id,
    ),
  );
  expect(strangers).toEqual([]);
});

test('what is not imported costs nothing', async () => {
  const { moduleIds } = await bundleImport('AsyncView');
  expect(
    moduleIds.filter((id) => /isEmptyList|LoadMore|usePaging|readPager|group\/|Skeleton/.test(id)),
  ).toEqual([]);
});

const modulesOf = async (names) =>
  (await bundleImport(names, headless)).moduleIds.map((id) => id.split('dist/esm/')[1] ?? id);
const errorTables =
  /errors\/(describeError|errorWords|kinds|readErrorFacts|errorText|isMachineText|sdk)/;

test('a team’s own switch holds no built-in view, icon, other adapter or error table', async () => {
  const modules = await modulesOf(ownViews);
  expect(modules.filter((id) => id.includes('sources/adapters/')).sort()).toEqual([
    'sources/adapters/infinitePages.js',
    'sources/adapters/tanstack.js',
  ]);
  const unused = /^(views|components|paging|group)\/|viewWords|node_modules/;
  expect(modules.filter((id) => unused.test(id) || errorTables.test(id))).toEqual([]);
});

test('useErrorView brings the error tables, and it and LoadMore bring no view or icon', async () => {
  const modules = await modulesOf(`${ownViews}, useErrorView, LoadMore, AsyncGroup`);
  expect(modules.some((id) => errorTables.test(id))).toBe(true);
  expect(modules.filter((id) => /^views\/([A-Z]|icon)/.test(id))).toEqual([]);
});

test('the stylesheet styles only its own classes, and the layered one is the same in one layer', () => {
  const css = readFileSync('dist/styles.css', 'utf8').trim();
  const selectors = [...css.matchAll(/(?<=^|[{}])([^{}@]+){/g)].map(([, selector]) => selector);
  expect(selectors.filter((selector) => !/\.asv-|^(to|from|0%|0%,to)$/.test(selector))).toEqual([]);
  expect(css).not.toContain('light-dark(');
  expect(readFileSync('dist/styles.layer.css', 'utf8').trim()).toBe(
    `@layer async-state-views{${css}}`,
  );
});
