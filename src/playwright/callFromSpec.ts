import { compileFunction } from 'node:vm';

type Call = <Args extends unknown[]>(run: (...args: Args) => void, ...args: Args) => void;

/**
 * Playwright files a test under the line that declared it, and `playwright test <file>` runs only
 * what is filed there. This gives a way to call it as if from the line that called `entry`.
 */
export function callFromSpec(entry: (...args: never[]) => unknown): Call {
  const { prepareStackTrace } = Error;
  const holder: { stack?: NodeJS.CallSite[] } = {};
  Error.prepareStackTrace = (_error, frames) => frames;
  Error.captureStackTrace(holder, entry);
  const caller = holder.stack?.[0];
  Error.prepareStackTrace = prepareStackTrace;

  return compileFunction('run(...[...arguments].slice(1))', ['run'], {
    filename: caller?.getFileName() ?? undefined,
    lineOffset: (caller?.getLineNumber() ?? 1) - 1,
  }) as Call;
}
