// What one page load tells of a story's other screenshots, so that they need no load of their own.
import type { TestInfo } from '@playwright/test';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isRequestState } from '../requests/requestStates.js';
import { needsData, whyNotShown, type Report } from '../testing/storyStates.js';
import { shotName, type Shot } from './shots.js';

export interface Skip {
  reason: string;
  /** The story asks for it. Otherwise it lacks something, which it may once have had. */
  isChosen?: boolean;
}

/** Why `shot` has no picture, as far as the report from the page of `seen` can tell. */
export function findSkip(shot: Shot, seen: Shot, report: Report): Skip | undefined {
  const { ownGlobals = {} } = report;
  for (const [name, value] of Object.entries({ ...shot.globals, asyncState: shot.state })) {
    if (name in ownGlobals && String(ownGlobals[name]) !== String(value)) {
      return { reason: `the story sets its own ${name}`, isChosen: true };
    }
  }

  if (shotName('real', seen.globals) !== shotName('real', shot.globals)) return undefined;
  const reason = isRequestState(shot.state)
    ? whyNoRequest(shot, seen, report)
    : speaksFor(seen, shot, report) && whyNotShown(shot.state, report);
  return reason ? { reason } : undefined;
}

function whyNoRequest(shot: Shot, seen: Shot, { requests }: Report): string | undefined {
  // Only these loads skip ahead in time, and so see a request that is put off.
  if (!isRequestState(seen.state)) return undefined;
  if (!requests?.endpoints) return 'the story makes no request';
  if (seen.state !== shot.state || requests.forced > 0) return undefined;
  return shot.state === 'refetchFails'
    ? 'the story does not ask again'
    : 'the story does not read the endpoint in `asyncRequest`';
}

function speaksFor(seen: Shot, shot: Shot, { hasView }: Report): boolean {
  if (seen.state === shot.state) return true;
  // A view may come only with an answer.
  if (isRequestState(seen.state)) return false;
  // Only the real state runs the play function, which may be what brings a view on.
  if (shot.state === 'real') return false;
  // A forced state may hide the views that are nested in another.
  return !hasView || (needsData(seen.state) && needsData(shot.state));
}

/** The skips of one run. They are kept in files, since each worker is a process of its own. */
export class Skips {
  private readonly folder: string;

  constructor(storybook: string, { project }: TestInfo) {
    const build = [storybook, statSync(join(storybook, 'index.json')).mtimeMs, project.name];
    const key = createHash('sha256').update(build.join()).digest('hex').slice(0, 12);
    // Playwright empties this folder when a run starts.
    this.folder = join(project.outputDir, '.async-state-views', key);
  }

  get(shot: Shot): Skip | undefined {
    const file = this.fileOf(shot);
    return existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as Skip) : undefined;
  }

  learn(shots: readonly Shot[], seen: Shot, report: Report): void {
    for (const shot of shots) {
      const skip = shot.id === seen.id && findSkip(shot, seen, report);
      if (!skip) continue;
      // Another worker never reads half a file.
      const draft = join(this.folder, `draft-${process.pid}`);
      mkdirSync(this.folder, { recursive: true });
      writeFileSync(draft, JSON.stringify(skip));
      renameSync(draft, this.fileOf(shot));
    }
  }

  private fileOf({ id, state, globals }: Shot): string {
    return join(this.folder, `${id} ${shotName(state, globals)}.json`);
  }
}
