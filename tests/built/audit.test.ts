// The built command, on a Storybook that has nothing of this package.
import { buildSync } from 'esbuild';
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { buildFixtures, command, descendantsOf, score, startAudit } from '../audit/fixtures.js';
import { openTab } from '../support/serve';

const root = mkdtempSync(join(tmpdir(), 'async-state-views-'));
const storybook = join(root, 'storybook');
const newFolder = () => mkdtempSync(join(root, 'run-'));
const audit = (...args) => startAudit(newFolder(), args).done;
const minutes = 60_000;

beforeAll(() => buildFixtures(storybook), 3 * minutes);
afterAll(() => rmSync(root, { recursive: true, force: true }));

test(
  'it finds each kind of fault, and raises no alarm on the right stories',
  async () => {
    const { code, findings, stdout, stderr } = await audit(
      storybook,
      '--tags',
      'known',
      '--workers',
      '2',
    );

    expect(score(storybook, 'known', findings)).toEqual({
      faulty: 11,
      right: 10,
      missed: [],
      wrongErrors: [],
      wrongWarnings: [],
    });
    expect(findings).toContainEqual(
      expect.objectContaining({
        story: 'known--graph-ql-account',
        endpoint: 'query-account',
        state: 'requestDrops',
        check: 'crash',
        level: 'error',
      }),
    );
    expect(stderr).toContain('[21/21]');
    expect(stdout).toContain(
      'When GET /api/orders fails on a refetch, the story drops the content',
    );
    expect(code).toBe(1);
  },
  10 * minutes,
);

test('it reads fields, placeholders, the names of pictures, and text from a style', async () => {
  const { findings } = await audit(storybook, '--tags', 'no-text-node', '--workers', '2');
  expect(score(storybook, 'no-text-node', findings)).toEqual({
    faulty: 1,
    right: 3,
    missed: [],
    wrongErrors: [],
    wrongWarnings: [],
  });
});

describe('odd stories', () => {
  const folder = newFolder();
  let run;
  const outcomeOf = (name) => {
    const isOwn = ({ story }) => story === `odd--${name}`;
    const alarms = run.findings.filter((finding) => isOwn(finding) && finding.level !== 'hint');
    return { ...run.stories.find(isOwn), checks: [...new Set(alarms.map(({ check }) => check))] };
  };

  beforeAll(async () => {
    run = await startAudit(folder, [storybook, '--tags', 'odd,!stuck', '--workers', '2']).done;
  }, 10 * minutes);

  test.each([
    ['no-request', { status: 'no-request', loads: 1 }],
    ['writes', { status: 'no-request' }],
    ['fails-on-purpose', { status: 'left-alone', loads: 1 }],
    ['never-answers', { status: 'left-alone', loads: 1 }],
    ['ignores-endpoint', { status: 'left-alone' }],
    ['opts-out', { status: 'left-alone' }],
    ['ignores-check', { status: 'audited' }],
    ['slow', { status: 'audited' }],
    ['sets-up-and-plays', { status: 'audited', endpoints: ['get-api-orders'] }],
    ['post-that-reads', { endpoints: ['post-api-search'], checks: ['endless-loader'] }],
    ['poll-wipes-rows', { checks: ['lost-data'] }],
    ['own-mock', { checks: ['endless-loader'] }],
    ['throws', { status: 'unfinished', note: 'It fails as it is: Broken from the start' }],
    [
      'polls-with-no-pause',
      { status: 'unfinished', note: 'It never stops asking, even as it is.' },
    ],
  ])('%s', (name, outcome) => {
    expect(outcomeOf(name)).toMatchObject({ checks: [], ...outcome });
  });

  test('nothing that is written holds a secret, or a code that a terminal would obey', () => {
    const files = ['audit.json', 'async-state-report/index.html'];
    for (const text of [
      run.stdout,
      ...files.map((file) => readFileSync(join(folder, file), 'utf8')),
    ]) {
      expect(text).toContain('/api/account?access_token=…');
      expect(text).not.toContain('hunter2');
      expect(text).not.toContain('\u001b[2J');
    }
  });

  test('the report opens from disk, keeps text as text, and works by keyboard', async () => {
    const { page, complaints } = await openTab();
    const asked = [];
    page.on('request', (request) => asked.push(request.url()));
    await page.goto(pathToFileURL(join(folder, 'async-state-report/index.html')).href);
    const stories = page.getByRole('article');
    const focused = () => page.locator(':focus img').getAttribute('alt');

    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    expect(await stories.getByRole('heading').allTextContents()).toEqual([
      'Odd › <img src=x onerror="document.title=1">',
    ]);
    expect(await stories.textContent()).toContain('</q><script>document.title=1</script>');
    await page.keyboard.press('Enter');

    await page.getByRole('searchbox').fill('own mock');
    expect(await stories.count()).toBe(1);
    for (const key of ['Tab', 'ArrowRight', 'Enter', 'ArrowRight']) await page.keyboard.press(key);
    const viewer = page.getByRole('dialog', { name: 'Odd › Own Mock: Request fails' });
    await expect
      .poll(() => viewer.locator('img').evaluate((image) => image.naturalWidth))
      .toBeGreaterThan(0);
    await page.keyboard.press('Escape');
    await expect.poll(focused).toBe('Odd › Own Mock: Request fails');

    expect(await page.title()).toContain('Async state audit');
    expect(asked.filter((url) => !url.startsWith('file:'))).toEqual([]);
    expect(complaints).toEqual([]);
  });

  test('with --serve, a finding’s link opens its story in its state', async () => {
    const probe = createServer();
    await new Promise((resolve) => probe.listen(0, '127.0.0.1', resolve));
    const url = `http://127.0.0.1:${probe.address().port}`;
    expect((await audit(storybook, '--serve', '--url', url)).stderr).toContain('cannot be used');
    await new Promise((resolve) => probe.close(resolve));

    const server = startAudit(newFolder(), [storybook, '--serve', '--url', url]);
    onTestFinished(() => void server.child.kill());
    await expect.poll(() => server.stdout, { timeout: minutes }).toContain(url);
    const { link } = run.findings.find(({ story }) => story === 'odd--sets-up-and-plays');
    const { page } = await openTab();
    await page.goto(link.replace('http://localhost:6006', url));
    expect(await page.getByRole('alert').textContent()).toBe('Could not load');
  });
});

test(
  'a story that is stuck costs its own time limit, and the rest go on',
  async () => {
    const { stories, findings } = await audit(
      storybook,
      '--tags',
      'stuck',
      '--timeout',
      '12000',
      '--workers',
      '2',
    );

    expect(stories.map(({ story, note }) => [story, note])).toEqual([
      ['odd--freezes', 'It froze its tab.'],
      ['odd--never-starts', 'It had not come to rest after 12 s.'],
      ['odd--runs-out-of-memory', expect.stringMatching(/It (crashed|froze) its tab/)],
      ['odd--freezes-on-failure', undefined],
    ]);
    expect(findings).toMatchObject([{ state: 'requestDrops', check: 'crash' }]);
  },
  5 * minutes,
);

test(
  'a warning fails the run only when asked to, and shards share the stories out',
  async () => {
    const args = [storybook, '--story', 'known--', '--tags', 'fault:blank,fault:no-message'];
    const [one, other] = await Promise.all([
      audit(...args, '--shard', '1/2'),
      audit(...args, '--shard', '2/2', '--fail-on', 'warning'),
    ]);

    expect([one.code, other.code]).toEqual([0, 1]);
    expect([...one.stories, ...other.stories].map(({ story }) => story)).toEqual([
      'known--returns-null',
      'known--heading-alone',
    ]);
  },
  5 * minutes,
);

test.each(['SIGINT', 'SIGTERM', 'SIGKILL'])('after %s, no process is left', async (signal) => {
  const temporary = newFolder();
  const run = startAudit(newFolder(), [storybook, '--tags', 'odd,!stuck', '--workers', '1'], {
    env: { TMPDIR: temporary },
  });
  await expect.poll(() => run.stderr, { timeout: minutes }).toMatch(/\[\d+\//);
  const started = descendantsOf(run.child.pid).map(({ pid }) => pid);
  // The command, the runner, a worker and a browser.
  expect(started.length).toBeGreaterThanOrEqual(4);

  run.child.kill(signal);
  const { code } = await run.done;
  const running = () => started.filter((pid) => descendantsOf(pid)[0].kB > 0);
  await expect.poll(running, { timeout: minutes / 2 }).toEqual([]);
  if (signal === 'SIGKILL') return;
  expect(code).toBe(signal === 'SIGINT' ? 130 : 143);
  expect(readdirSync(temporary).filter((name) => /audit|profile/.test(name))).toEqual([]);
});

describe('it exits with 2, and says why', () => {
  function folderWith(files) {
    const folder = newFolder();
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    return folder;
  }
  function withoutPlaywright() {
    const folder = folderWith({ 'package.json': '{ "type": "module" }' });
    mkdirSync(join(folder, 'audit'));
    cpSync('dist/audit', join(folder, 'audit'), { recursive: true });
    return { file: join(folder, 'audit/cli.js'), env: { NODE_PATH: undefined } };
  }

  test.each([
    ['there is no folder', () => [['nowhere']]],
    ['is not a built Storybook', () => [[newFolder()]]],
    ['index.json cannot be read', () => [[folderWith({ 'index.json': '{', 'iframe.html': '' })]]],
    ['has no stories for the tags typo', () => [[storybook, '--tags', 'typo']]],
    ['which it did not write', () => [[storybook, '--report', storybook]]],
    [
      'not a folder that can be written',
      () => [[storybook, '--report', join(storybook, 'index.json/a')]],
    ],
    ['Chromium did not start', () => [[storybook], { env: { CHROMIUM_PATH: join(root, 'none') } }]],
    ['needs Playwright Test', () => [[storybook], withoutPlaywright()]],
    ['no story makes a request', () => [[storybook, '--story', 'odd--no-request']]],
  ])('%s', async (message, setUp) => {
    const { code, stderr } = await startAudit(newFolder(), ...setUp()).done;
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(code).toBe(2);
  });
});

test('the guide names every option of --help', () => {
  const { status, stdout } = spawnSync(process.execPath, [command, '--help'], { encoding: 'utf8' });
  const guide = readFileSync('docs/audit.md', 'utf8');
  const options = stdout.match(/(?<=^ {2})--[a-z-]+/gm);
  expect([status, options.length]).toEqual([0, 11]);
  expect(options.filter((option) => !guide.includes(option))).toEqual([]);
});

test('none of it reaches the bundle of an app', () => {
  const entries = ['', '/headless', '/tanstack', '/errors'];
  const contents = entries.map(
    (entry, index) => `export * as e${index} from 'async-state-views${entry}';`,
  );
  const { metafile } = buildSync({
    stdin: { contents: contents.join('\n'), resolveDir: '.' },
    bundle: true,
    write: false,
    metafile: true,
    tsconfigRaw: {},
  });
  const files = Object.keys(metafile.inputs);
  expect(files).toContain('dist/esm/index.js');
  expect(files.filter((file) => /\/(audit|requests|@mswjs)\//.test(file))).toEqual([]);
});
