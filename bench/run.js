// Compares AsyncView with hand-written branches over the same `useQuery`. See docs/performance.md.
import { cpus } from 'node:os';
import { build } from 'vite';
import { launchChromium } from '../scripts/chromium.js';

const variants = ['handWritten', 'ours'];
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const round = (value) => Number(value.toFixed(2));

const { output } = await build({
  logLevel: 'silent',
  build: { write: false, rolldownOptions: { input: 'bench/page.jsx', output: { format: 'iife' } } },
});

const browser = await launchChromium(['--js-flags=--expose-gc']);
const page = await browser.newPage();
const devtools = await page.context().newCDPSession(page);

// Production React reports its commits only to the developer tools.
await page.evaluate(() => {
  window.__REACT_DEVTOOLS_GLOBAL_HOOK__ = {
    supportsFiber: true,
    inject: () => 1,
    onCommitFiberRoot: () => window.commits++,
  };
});
await page.addScriptTag({ content: output[0].code });

const call = (name, ...args) =>
  page.evaluate(([method, rest]) => window.bench[method](...rest), [name, args]);

async function forBoth(measure) {
  const results = {};
  for (const variant of variants) results[variant] = await measure(variant);
  return results;
}

async function heapSize() {
  await devtools.send('HeapProfiler.collectGarbage');
  return (await devtools.send('Runtime.getHeapUsage')).usedSize;
}

async function compareTimes(count, pairCount) {
  const warmUps = 3;
  const pairs = [];
  for (let index = 0; index < warmUps + pairCount; index++) {
    const pair = {};
    for (const variant of index % 2 ? variants : variants.toReversed()) {
      pair[variant] = await call('timeMountAndUpdate', variant, count);
    }
    if (index >= warmUps) pairs.push(pair);
  }
  return ['mount', 'update'].map((phase) => ({
    views: count,
    phase,
    'hand-written ms': round(median(pairs.map((pair) => pair.handWritten[phase]))),
    'ours ms': round(median(pairs.map((pair) => pair.ours[phase]))),
    'median ratio': round(median(pairs.map((pair) => pair.ours[phase] / pair.handWritten[phase]))),
  }));
}

async function heapPerView(variant, count = 10_000) {
  await call('hold');
  const before = await heapSize();
  await call('hold', variant, count);
  return Math.round(((await heapSize()) - before) / count);
}

async function heapGrowth() {
  await call('hold');
  await call('churn', 10, 1000);
  const before = await heapSize();
  await call('churn', 100, 1000);
  return (await heapSize()) - before;
}

async function choiceTimes() {
  const times = { 10: [], 1_000_000: [] };
  for (let index = 0; index < 9; index++) {
    for (const rows in times) times[rows].push(await call('timeChoice', Number(rows)));
  }
  return Object.fromEntries(Object.entries(times).map(([rows, all]) => [rows, round(median(all))]));
}

async function medianOf(count, ...what) {
  const times = [];
  while (times.length < count) times.push(await call(...what));
  return Math.round(median(times));
}

async function timesToContent() {
  const rows = [];
  for (const requests of [1, 3]) {
    for (const latency of [50, 250, 600]) {
      const times = await forBoth((variant) =>
        medianOf(3, 'timeToContent', variant, requests, latency),
      );
      rows.push({ requests, latency, ...times });
    }
  }
  return rows;
}

async function outageTimes() {
  const rows = [];
  for (const views of [100, 1000]) {
    const time = (isGrouped) => medianOf(7, 'timeOutage', isGrouped, views);
    rows.push({ views, 'alone ms': await time(false), 'in a group ms': await time(true) });
  }
  return rows;
}

try {
  console.log(`${cpus().length} × ${cpus()[0].model}, Chromium ${browser.version()}`);
  console.table(await timesToContent());
  console.table([...(await compareTimes(1000, 61)), ...(await compareTimes(10_000, 21))]);
  console.log(
    'Commits, unmount included:',
    await forBoth((variant) => call('countCommits', variant)),
  );
  console.log(
    'For 1,000 settled views:',
    await forBoth((variant) => call('countResources', variant, 1000)),
  );
  console.log('Heap bytes per view:', await forBoth(heapPerView));
  console.log('Heap bytes gained over 100 rounds of 1,000 views:', await heapGrowth());
  console.log('Microseconds to choose the state, by rows:', await choiceTimes());
  console.table(await outageTimes());
} finally {
  await browser.close();
}
