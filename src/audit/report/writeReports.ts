import {
  accessSync,
  constants,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Options } from '../options.js';
import { readAsset } from '../pageScript.js';
import type { StoryResult } from '../result.js';
import { UsageError } from '../UsageError.js';
import { jsonReport } from './json.js';
import { generator, reportPage } from './reportPage.js';

/** Refuses, before the audit has taken its minutes, a place that cannot or must not be written. */
export function checkDestinations({ report, json }: Options): void {
  checkWritable(resolve(report), '--report');
  if (json !== undefined) {
    checkWritable(dirname(resolve(json)), '--json');
    if (statSync(resolve(json), { throwIfNoEntry: false })?.isDirectory()) {
      throw new UsageError(`--json takes a file, and ${resolve(json)} is a folder.`);
    }
  }

  const index = join(report, 'index.html');
  const isOurs = existsSync(index) && readFileSync(index, 'utf8').includes(generator);
  const inTheWay =
    existsSync(report) &&
    readdirSync(report).find((name) => /^(index\.html|pictures)$/i.test(name));
  if (inTheWay && !isOurs) {
    throw new UsageError(
      `the report would replace ${resolve(report, inTheWay)}, which it did not write. Pass another --report.`,
    );
  }
}

function checkWritable(folder: string, flag: string): void {
  let nearest = folder;
  while (!existsSync(nearest)) nearest = dirname(nearest);
  try {
    // With the slash, a file is refused too.
    accessSync(`${nearest}/`, constants.W_OK);
  } catch {
    throw new UsageError(`${nearest} is not a folder that can be written. Pass another ${flag}.`);
  }
}

/** `work` is the folder in which the pictures were taken. */
export function writeReports(
  results: readonly StoryResult[],
  options: Options,
  work: string,
): void {
  const { report, json, url } = options;
  const assets = { css: readAsset('report.css'), script: readAsset('report.js') };
  mkdirSync(resolve(report), { recursive: true });
  writeFileSync(join(report, 'index.html'), reportPage(results, options, assets));

  const [taken, kept] = [join(work, 'pictures'), join(report, 'pictures')];
  rmSync(kept, { recursive: true, force: true });
  if (existsSync(taken)) cpSync(taken, kept, { recursive: true });

  if (json !== undefined) {
    mkdirSync(dirname(resolve(json)), { recursive: true });
    writeFileSync(json, jsonReport(results, url));
  }
}
