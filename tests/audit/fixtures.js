// Builds the Storybook beside this file, runs the built command on it, and scores what it finds.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { findChromium } from '../../scripts/chromium.js';

export const command = resolve('dist/audit/cli.js');

export function buildFixtures(folder) {
  const args = ['build', '-c', 'tests/audit/storybook/.storybook', '-o', folder, '--quiet'];
  const env = { ...process.env, NODE_ENV: undefined, VITEST: undefined };
  execFileSync('node_modules/.bin/storybook', args, { env, stdio: 'pipe' });
}

/** Starts the command in `cwd`. `done` gives its exit code, its output and its JSON. */
export function startAudit(cwd, args, { env, file = command } = {}) {
  const child = spawn(process.execPath, [file, 'audit', ...args, '--json', 'audit.json'], {
    cwd,
    env: { ...process.env, CHROMIUM_PATH: findChromium(), ...env },
  });
  const run = { child, stdout: '', stderr: '' };
  child.stdout.on('data', (text) => (run.stdout += text));
  child.stderr.on('data', (text) => (run.stderr += text));
  run.done = once(child, 'close').then(([code]) => {
    const json = join(cwd, 'audit.json');
    return { ...run, code, ...(existsSync(json) && JSON.parse(readFileSync(json, 'utf8'))) };
  });
  return run;
}

/** Holds findings against the labels in the stories' tags. Hints count for nothing. */
export function score(folder, half, findings) {
  const { entries } = JSON.parse(readFileSync(join(folder, 'index.json'), 'utf8'));
  const stories = Object.values(entries)
    .filter(({ tags }) => tags.includes(half))
    .map(({ id, tags }) => ({
      id,
      fault: tags.find((tag) => tag.startsWith('fault:'))?.slice('fault:'.length),
      alarms: findings.filter(({ story, level }) => story === id && level !== 'hint'),
    }));
  const faulty = stories.filter(({ fault }) => fault);
  const right = stories.filter(({ fault }) => !fault);
  const idsOf = (some) => some.map(({ id }) => id);
  const given = (wanted) =>
    right.filter(({ alarms }) => alarms.some(({ level }) => level === wanted));

  return {
    faulty: faulty.length,
    right: right.length,
    missed: idsOf(
      faulty.filter(({ fault, alarms }) => !alarms.some(({ check }) => check === fault)),
    ),
    wrongErrors: idsOf(given('error')),
    wrongWarnings: idsOf(given('warning')),
  };
}

/** The processes that descend from `pid`, with their memory in kB. */
export function descendantsOf(pid) {
  const all = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
  const below = (parent) =>
    all
      .filter(([, ppid]) => ppid === parent)
      .flatMap(([own, , kB]) => [{ pid: own, kB }, ...below(own)]);
  return [{ pid, kB: all.find(([own]) => own === pid)?.[2] ?? 0 }, ...below(pid)];
}
