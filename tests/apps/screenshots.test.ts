// What `testAsyncStates` does alike on every Storybook.
import { beforeAll, expect, test } from 'vitest';
import { followGuide } from './followGuide';

let app;
beforeAll(async () => {
  app = await followGuide('storybook-10');
  app.addStories('Loaders.stories.jsx', 'Sparse.stories.jsx');
  await app.succeed('npx storybook build');
});

function run(options, flags = '') {
  const all = JSON.stringify({ storybook: 'storybook-static', ...options });
  app.write(
    'states.spec.ts',
    `import { testAsyncStates } from 'async-state-views/playwright';\ntestAsyncStates(${all});`,
  );
  app.write('page-loads.log', '');
  return app.sh(`npx playwright test states.spec ${flags}`);
}

async function pass(options, flags) {
  const { status, output } = await run(options, flags);
  expect(status, output).toBe(0);
}

const loadsOf = (id) => app.read('page-loads.log').split(`id=${id}&`).length - 1;
const themes = [{ theme: 'light' }, { theme: 'dark' }];
const loaders = { tags: ['loaders'], states: ['loading'] };
const sparse = { tags: ['sparse'], states: ['real', 'error'], globals: themes };

test('loaders that SVG or a script animates are recorded, and pass ten times in a row', async () => {
  await pass(loaders, '--update-snapshots');
  await pass(loaders, '--repeat-each 10 --workers 5');
  expect(app.outcomes().expected).toHaveLength(30);
});

test('a run in which every story is skipped fails, after one page load for each', async () => {
  const { status, output } = await run({ tags: ['bare'], globals: themes }, '--workers 1');
  expect(status).toBe(1);
  expect(output).toContain(
    'every story was skipped, so nothing was tested (the story has no async view)',
  );
  expect(app.outcomes().skipped).toHaveLength(27);
  expect([loadsOf('sparse--first'), loadsOf('sparse--second')]).toEqual([1, 1]);
});

test('a shard with nothing to photograph passes only if another has something', async () => {
  await pass(sparse, '--update-snapshots --shard 2/2');
  expect(app.outcomes().skipped).toHaveLength(8);
  expect((await run({ tags: ['bare'] }, '--shard 2/2')).output).toContain(
    'every story was skipped',
  );
});

test('a view that only one set of globals brings on is found', async () => {
  await pass(sparse, '--update-snapshots');
  expect(app.baselines().filter((name) => name.includes('in-the-dark'))).toEqual([
    'sparse--view-in-the-dark/error--theme-dark.png',
    'sparse--view-in-the-dark/real--theme-dark.png',
  ]);
  expect(loadsOf('sparse--first')).toBe(1);
});

test('a story that has lost its view fails, and so does a loader of another colour', async () => {
  app.edit('src/Sparse.stories.jsx', (text) => text.replace('() => view', "() => 'Gone'"));
  app.edit('src/Loaders.stories.jsx', (text) => text.replace('teal', 'purple'));
  await app.succeed('npx storybook build');

  const { output } = await run({ ...sparse, timeout: 1000 }, '--grep "theme-dark"');
  expect(app.outcomes().unexpected.sort()).toEqual([
    'sparse--loses-its-view error--theme-dark',
    'sparse--loses-its-view real--theme-dark',
  ]);
  expect(output).toContain('the story has no async view, but it has a baseline');

  expect((await run(loaders)).output).toContain('are different');
  expect(app.outcomes().unexpected).toHaveLength(3);
});
