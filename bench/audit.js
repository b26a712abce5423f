// Times the built audit command. With the argument `score`, it scores its checks instead.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildFixtures, descendantsOf, score, startAudit } from '../tests/audit/fixtures.js';

const root = mkdtempSync(join(tmpdir(), 'async-state-views-'));
const storybook = join(root, 'storybook');
const inSeconds = (milliseconds) => Number((milliseconds / 1000).toFixed(1));

async function measure(folder, ...args) {
  const start = performance.now();
  const run = startAudit(mkdtempSync(join(root, 'run-')), [folder, ...args]);
  let kB = 0;
  const sampler = setInterval(() => {
    kB = Math.max(
      kB,
      descendantsOf(run.child.pid).reduce((sum, own) => sum + own.kB, 0),
    );
  }, 1000);
  const result = await run.done;
  clearInterval(sampler);
  if (result.code === 2) throw new Error(result.stderr);
  return {
    ...result,
    seconds: inSeconds(performance.now() - start),
    megabytes: Math.round(kB / 1024),
  };
}

/** The Storybook with its index listing these stories `times` times, so the work alone differs. */
function repeated(ids, times) {
  const folder = join(root, `times-${times}`);
  mkdirSync(folder);
  cpSync(storybook, folder, { recursive: true });
  const index = JSON.parse(readFileSync(join(folder, 'index.json'), 'utf8'));
  for (let copy = 0; copy < times; copy++) {
    for (const id of ids) {
      const entry = index.entries[id];
      index.entries[`${id}-${copy}`] = { ...entry, tags: [...entry.tags, 'timed'] };
    }
  }
  writeFileSync(join(folder, 'index.json'), JSON.stringify(index));
  return folder;
}

async function time() {
  // The first is the slowest kind: it has all five states, and three retries in each failure.
  const ids = ['known--order-history', 'odd--no-request'];
  const rows = [];
  for (const times of [1, 10]) {
    const { stories, seconds, megabytes } = await measure(
      repeated(ids, times),
      '--tags',
      'timed',
      '--workers',
      '1',
    );
    const [reading, still] = ids.map((id) => stories.filter(({ story }) => story === id));
    const slowest = (some) => inSeconds(Math.max(...some.map(({ milliseconds }) => milliseconds)));
    rows.push({
      stories: stories.length,
      'whole run, s': seconds,
      'peak MB': megabytes,
      'one endpoint, s': slowest(reading),
      'no request, s': slowest(still),
      'its loads': Math.max(...still.map(({ loads }) => loads)),
      'load average': Number(loadavg()[0].toFixed(1)),
    });
  }
  console.table(rows);
}

async function scoreHalves(halves) {
  for (const half of halves.length > 0 ? halves : ['known', 'held-out', 'harder']) {
    const { findings } = await measure(storybook, '--tags', half, '--workers', '2');
    console.log(half, score(storybook, half, findings));
  }
}

try {
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
  buildFixtures(storybook);
  const [task, ...halves] = process.argv.slice(2);
  await (task === 'score' ? scoreHalves(halves) : time());
} finally {
  rmSync(root, { recursive: true, force: true });
}
