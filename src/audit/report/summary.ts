import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as util from 'node:util';
import { levels } from '../checks/Check.js';
import type { Options } from '../options.js';
import { printable } from '../redact.js';
import type { StoryResult } from '../result.js';
import {
  counted,
  countOf,
  coverageOf,
  findingsOf,
  nameOf,
  sentenceOf,
  type Finding,
} from './findings.js';

const colours = { error: 'red', warning: 'yellow', hint: 'cyan' } as const;

function paint(style: Parameters<typeof util.styleText>[0], text: string): string {
  // `styleText` came with Node 20.12.
  return process.stdout.hasColors?.() && util.styleText ? util.styleText(style, text) : text;
}

/** What the terminal shows at the end. The gravest comes last, where the eye lands. */
export function summary(results: readonly StoryResult[], { url, report, folder }: Options): string {
  const findings = findingsOf(results, url);
  const byStory = new Map<StoryResult, Finding[]>();
  for (const finding of findings)
    byStory.set(finding.story, [...(byStory.get(finding.story) ?? []), finding]);

  const blocks = [...byStory]
    .reverse()
    .map(([story, own]) => [heading(story), ...own.flatMap(linesOf)]);
  for (const story of results.filter(({ status }) => status === 'unfinished')) {
    blocks.push([heading(story), `  ${paint('magenta', 'did not finish')}  ${story.note}`]);
  }

  const counts = levels.map((level) => {
    const count = countOf(findings, level);
    return count > 0 ? paint(colours[level], counted(count, level)) : counted(count, level);
  });
  blocks.push([
    `${coverageOf(results)} ${counts.join(', ')}.`,
    `Report: ${pathToFileURL(resolve(report, 'index.html'))}`,
    ...(findings.length > 0
      ? [
          paint(
            'dim',
            `The links open in a Storybook with the addon. Without it, run: npx async-state-views audit ${folder} --serve`,
          ),
        ]
      : []),
  ]);
  return `\n${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

function heading(story: StoryResult): string {
  return paint('bold', printable(nameOf(story)));
}

function linesOf(finding: Finding): string[] {
  const { level, check, endpoint, link } = finding;
  return [
    `  ${paint(colours[level], level.padEnd(7))}  ${sentenceOf(endpoint.label, finding)} ${paint('dim', `(${check})`)}`,
    `           ${paint('dim', link)}`,
  ];
}
