import type { StoryResult } from '../result.js';
import { linkTo, sentenceOf } from './findings.js';

/** The file of `--json`. Programs read it, so fields are only ever added. */
export function jsonReport(results: readonly StoryResult[], url: string): string {
  const findings = results.flatMap(({ id, endpoints }) =>
    endpoints.flatMap(({ slug, label, findings: own }) =>
      own.map(({ state, check, level, says, quote }) => ({
        story: id,
        endpoint: slug,
        state,
        check,
        level,
        request: label,
        message: sentenceOf(label, { states: [state], says, quote }),
        link: linkTo(url, id, { state, request: slug }),
      })),
    ),
  );
  const stories = results.map(
    ({ id, status, note, endpoints, leftAlone, loads, milliseconds }) => ({
      story: id,
      status,
      note,
      endpoints: endpoints.map(({ slug }) => slug),
      leftAlone: leftAlone.map(({ label, reason }) => ({ request: label, reason })),
      loads,
      milliseconds,
    }),
  );
  return `${JSON.stringify({ findings, stories }, null, 2)}\n`;
}
