import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';
import { examplesIn } from '../support/docExamples';
import { openTab, serve } from '../support/serve';
import { env, installFromTarball, run, todosThatFailOnce } from './install';

const styleOf = (page, selector, property) =>
  page.locator(selector).evaluate((element, name) => getComputedStyle(element)[name], property);

test('Vite, React 19 and Tailwind 4, under a strict content security policy', async () => {
  const app = installFromTarball('vite');
  writeFileSync(
    join(app, 'src/app.css'),
    examplesIn('docs/theming.md', 'css').find((css) => css.includes('tailwindcss')),
  );
  run(app, 'npx', 'vite', 'build');

  const headers = { 'Content-Security-Policy': "default-src 'self'" };
  const url = await serve(join(app, 'dist'), { headers, api: todosThatFailOnce() });
  const { page, complaints } = await openTab();
  await page.goto(url);

  const retry = page.getByRole('button', { name: 'Try again' });
  await retry.waitFor();
  expect({
    ours: await styleOf(page, '.asv-error', 'display'),
    oursOverPreflight: await styleOf(page, '.asv-button', 'paddingLeft'),
    utilityOverOurs: await styleOf(page, '.asv-error', 'paddingTop'),
    providerToken: await styleOf(page, '.asv-button', 'borderRadius'),
    hiddenRegion: await styleOf(page, '[data-async-announcer]', 'width'),
  }).toEqual({
    ours: 'flex',
    oursOverPreflight: '12px',
    utilityOverOurs: '8px',
    providerToken: '3px',
    hiddenRegion: '1px',
  });
  expect(await styleOf(page, '.asv-icon', 'color')).toBe(
    await styleOf(page, '.text-rose-600', 'color'),
  );

  await retry.click();
  await page.getByText('Water the plants').waitFor();
  expect(complaints).toEqual([]);

  // The policy is really in force, and a violation would have been heard.
  await page.evaluate(() => document.body.setAttribute('style', 'color: red'));
  await expect.poll(() => complaints.join()).toContain('Content Security Policy');
});

test('Next.js App Router, built for production', async () => {
  const app = installFromTarball('next');
  const errorFile = examplesIn('docs/recipes.md', 'tsx').find((code) => code.includes('app/error'));
  writeFileSync(
    join(app, 'app/flaky/error.jsx'),
    ts.transpile(errorFile, { jsx: 'preserve', target: 'esnext' }, 'error.tsx'),
  );
  run(app, 'npx', 'next', 'build');

  const next = [
    'node_modules/next/dist/bin/next',
    'start',
    '--hostname',
    '127.0.0.1',
    '--port',
    '0',
  ];
  const server = spawn(process.execPath, next, { cwd: app, env });
  onTestFinished(() => void server.kill());
  let log = '';
  server.stdout.on('data', (chunk) => (log += chunk));
  await expect.poll(() => log, { timeout: 60_000 }).toContain('Ready');
  const [url] = log.match(/http:\/\/127\.0\.0\.1:\d+/);

  const html = await (await fetch(url)).text();
  for (const view of ['empty', 'error', 'loader'])
    expect(html).toContain(`data-async-view="${view}"`);
  expect(html).toContain('Noch nichts vorhanden');

  const { page, complaints } = await openTab();
  await page.goto(url);
  await page.getByText('Water the plants').waitFor();
  expect(await styleOf(page, '.asv-empty', 'display')).toBe('flex');
  expect(complaints).toEqual([]);

  await page.getByRole('button', { name: 'Redirect while rendering' }).click();
  await page.getByText('You were redirected').waitFor();
  await page.goto(`${url}/moved`);
  await page.getByText('You were redirected').waitFor();
  await page.goto(`${url}/missing`);
  await page.getByText('No such page').waitFor();

  for (const name of ['Query that redirects', 'Save that redirects']) {
    await page.goto(`${url}/actions`);
    await page.getByRole('button', { name }).click();
    await page.waitForURL('**/actions?done');
    await page.getByText('Rejected').waitFor();
    expect(await page.locator('.asv-error, .asv-notice').count(), name).toBe(0);
  }

  await page.goto(`${url}/flaky`);
  await page.getByRole('alert').getByText('Bitte versuchen Sie es erneut.').waitFor();
  await page.getByRole('button', { name: 'Erneut versuchen' }).click();
  await page.locator(':focus', { hasText: 'The page is back' }).waitFor();

  await page.goto(`${url}/actions`);
  await page.getByRole('button', { name: 'Query that crashes' }).click();
  expect(await page.locator('.asv-description').textContent()).toBe(
    'Bitte versuchen Sie es erneut.',
  );
  expect(await page.locator('samp').textContent()).toMatch(/\d{6,}/);
});

test('React 18, TanStack Query 4, Jest and CommonJS, typed by TypeScript 5.4', () => {
  const app = installFromTarball('jest');
  expect(run(app, 'npx', 'tsc', '--version')).toContain('5.4.');
  run(app, 'npx', 'tsc');
  expect(JSON.parse(run(app, 'npx', 'jest', '--json'))).toMatchObject({
    numPassedTests: 3,
    numFailedTests: 0,
  });
});
