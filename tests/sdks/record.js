// Records the errors of a set of SDKs for tests/errors/sdks.test.ts: `npm run record -- first`.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { toRecording } from '../errors/recordings.js';
import { port, stop } from './support/mock.js';

const set = process.argv[2];
const here = import.meta.dirname;
const lines = [];

for (const file of readdirSync(`${here}/${set}`).sort()) {
  const { examples } = await import(`./${set}/${file}`);
  for (const [sdk, list] of Object.entries(examples)) {
    for (const { make, ...example } of list) {
      const error = toRecording(await make());
      lines.push(JSON.stringify({ sdk, ...example, error }));
    }
  }
}

// What differs from run to run, or from machine to machine.
const text = `${lines.join('\n')}\n`.replaceAll(`:${port}`, ':9').replaceAll(here, '');
mkdirSync(`${here}/../errors/recorded`, { recursive: true });
writeFileSync(`${here}/../errors/recorded/${set}.jsonl`, text);
console.log(`Recorded ${lines.length} errors.`);
stop();
// Some SDKs keep timers running.
process.exit();
