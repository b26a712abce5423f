import { readFileSync } from 'node:fs';

export interface Story {
  id: string;
  title: string;
  name: string;
}

/** What the command hands to Playwright Test's processes, in a file. */
export interface Job {
  stories: Story[];
  /** Where the Storybook is served. */
  url: string;
  /** A temporary folder, for results and pictures. */
  work: string;
  /** The file of the project's own `@playwright/test`. */
  playwright: string;
  reads: string[];
  /** Milliseconds for one load of a story. */
  timeout: number;
  workers?: number | string;
  shard?: { current: number; total: number };
}

export const jobVariable = 'ASYNC_STATE_AUDIT_JOB';

export function readJob(): Job {
  return JSON.parse(readFileSync(process.env[jobVariable]!, 'utf8')) as Job;
}

/** What Playwright Test's runner tells the command. */
export type Message =
  | { type: 'begin'; total: number }
  | { type: 'story'; index: number; failure?: string }
  | { type: 'error'; message: string };
