import type { TestInfo } from '@playwright/test';
import { existsSync } from 'node:fs';
import { shotName, type Shot } from './shots.js';

export function baselineName({ id, state, globals }: Shot): [folder: string, file: string] {
  return [id, `${shotName(state, globals)}.png`];
}

/** The path of the shot's baseline, if it has one. */
export function findBaseline(shot: Shot, testInfo: TestInfo): string | undefined {
  const snapshotPath = testInfo.snapshotPath.bind(testInfo) as (...args: unknown[]) => string;
  let path: string;
  try {
    path = snapshotPath(...baselineName(shot), { kind: 'screenshot' });
  } catch {
    // An older Playwright takes no `kind`.
    path = snapshotPath(...baselineName(shot));
  }
  return existsSync(path) ? path : undefined;
}
