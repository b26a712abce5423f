import { parseArgs } from 'node:util';
import type { Job } from './job.js';
import { UsageError } from './UsageError.js';

export const help = `Usage: async-state-views audit <folder> [options]

Loads each story of a built Storybook with its requests held, failed and emptied,
and reports those that crash, load for ever or hide a failure.

Options:
  --report <folder>   Where to write the HTML report (default: async-state-report)
  --json <file>       Also write the findings as JSON
  --fail-on <level>   Exit with 1 on an "error" (default), or on a "warning" too
  --tags <tags>       Only stories with one of these tags; '!tag' leaves stories out
  --story <text>      Only stories whose id contains this text
  --reads <paths>     The paths of POSTs that only read, such as /api/search
  --workers <n>       How many stories at once, or a share of the cores such as 50%
  --shard <n/total>   Audit one part of the stories, such as 1/3
  --timeout <ms>      The limit for one load of a story (default: 30000)
  --url <address>     The Storybook that links open (default: http://localhost:6006)
  --serve             Do not audit: serve the folder at --url, so that the links
                      work for a Storybook that does not have the addon
  -h, --help          Show this text

Lists take commas. CHROMIUM_PATH names a browser to use in place of Playwright's.
Each state loads the story again, with whatever that sends to a real server.

Exit codes: 0 passed, 1 found a fault, 2 could not run or audited nothing.
`;

export interface Options extends Pick<Job, 'reads' | 'timeout' | 'workers' | 'shard'> {
  folder: string;
  report: string;
  json?: string;
  failOn: 'error' | 'warning';
  tags: string[];
  story?: string;
  /** With a slash at its end. */
  url: string;
  serve: boolean;
}

const flags = {
  report: { type: 'string', default: 'async-state-report' },
  json: { type: 'string' },
  'fail-on': { type: 'string', default: 'error' },
  tags: { type: 'string', multiple: true },
  story: { type: 'string' },
  reads: { type: 'string', multiple: true },
  workers: { type: 'string' },
  shard: { type: 'string' },
  timeout: { type: 'string', default: '30000' },
  url: { type: 'string', default: 'http://localhost:6006' },
  serve: { type: 'boolean', default: false },
  help: { type: 'boolean', short: 'h' },
} as const;

/** The options in a command line, or nothing if it asks for help. */
export function readOptions(args: string[]): Options | undefined {
  const { values, positionals } = parse(args);
  if (values.help) return;
  const [command, folder, extra] = positionals;
  if (command !== 'audit')
    refuse(command ? `there is no command "${command}".` : 'name a command.');
  if (!folder) refuse('name the folder of a built Storybook, such as storybook-static.');
  if (extra) refuse(`it audits one folder, so "${extra}" is one too many.`);

  function checked(
    name: 'fail-on' | 'workers' | 'shard' | 'timeout' | 'url',
    isValid: (value: string) => boolean,
    wanted: string,
  ) {
    const value = values[name];
    if (value !== undefined && !isValid(value))
      refuse(`--${name} takes ${wanted}, not "${value}".`);
    return value;
  }
  const workers = checked(
    'workers',
    (value) => /^[1-9]\d*%?$/.test(value),
    'a number or a percentage',
  );
  const shard = checked('shard', (value) => !!shardOf(value), 'a part and a total, such as 1/3');
  const url = checked(
    'url',
    (value) => /^https?:\/\/[^?#@]+$/.test(value) && URL.canParse(value),
    'an http address with no query',
  )!;
  const reads = listOf(values.reads);
  if (reads.some((path) => !path.startsWith('/'))) refuse('--reads takes paths that start with /.');

  return {
    folder,
    report: values.report,
    json: values.json,
    failOn: checked(
      'fail-on',
      (value) => /^(error|warning)$/.test(value),
      'error or warning',
    ) as Options['failOn'],
    tags: listOf(values.tags),
    story: values.story,
    reads,
    workers: workers?.endsWith('%') ? workers : Number(workers) || undefined,
    shard: shard ? shardOf(shard) : undefined,
    timeout: Number(
      checked('timeout', (value) => /^[1-9]\d{2,7}$/.test(value), 'milliseconds, from 100'),
    ),
    url: new URL(url).href.replace(/\/?$/, '/'),
    serve: values.serve,
  };
}

function parse(args: string[]) {
  try {
    return parseArgs({ args, options: flags, allowPositionals: true });
  } catch (error) {
    // Node goes on to explain `--`, which would not help here.
    return refuse(`${(error as Error).message.split(/\.(?: |\n|$)/)[0]}.`);
  }
}

function shardOf(text: string): Job['shard'] {
  const [, current = 0, total = 0] = /^(\d+)\/(\d+)$/.exec(text)?.map(Number) ?? [];
  return current >= 1 && current <= total ? { current, total } : undefined;
}

function listOf(values: string[] = []): string[] {
  return values
    .flatMap((value) => value.split(','))
    .map((value) => value.trim())
    .filter(Boolean);
}

function refuse(problem: string): never {
  throw new UsageError(
    `${problem}\nUsage: async-state-views audit <folder>. Add --help for the options.`,
  );
}
