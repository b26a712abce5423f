import { printable } from '../redact.js';
import type { StoryResult } from '../result.js';
import { counted, nameOf } from './findings.js';

/** In a terminal, one line that is written over. In a log, a line for each story that reads. */
export function showProgress(results: readonly StoryResult[], total: number): void {
  const { stderr } = process;
  const latest = results.at(-1);
  if (!latest) return void stderr.write(`Auditing ${counted(total, 'story', 'stories')}…\n`);

  const line = `[${results.length}/${total}] ${printable(nameOf(latest))}`;
  if (stderr.isTTY) {
    stderr.cursorTo(0);
    stderr.clearLine(0);
    if (results.length < total) stderr.write(line.slice(0, (stderr.columns || 80) - 1));
  } else if (latest.status !== 'no-request' || results.length % 25 === 0) {
    stderr.write(`${line}\n`);
  }
}
