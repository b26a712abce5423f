import type {
  FullConfig,
  Reporter,
  Suite,
  TestCase,
  TestError,
  TestResult,
} from '@playwright/test/reporter';
import type { Message } from '../job.js';

/** Passes Playwright Test's progress to the command, and stops the run if the command has gone. */
export default class CommandReporter implements Reporter {
  onBegin(_config: FullConfig, suite: Suite): void {
    // The event and not the signal, which on Windows would end the process with its browsers open.
    const stop = (): void => void process.emit('SIGINT');
    if (!process.connected) setImmediate(stop);
    process.once('disconnect', stop);
    send({ type: 'begin', total: suite.allTests().length });
  }

  onTestEnd({ title }: TestCase, { error }: TestResult): void {
    send({ type: 'story', index: Number(title), failure: error?.message });
  }

  onError({ message = 'Playwright Test failed.' }: TestError): void {
    send({ type: 'error', message });
  }

  printsToStdio(): boolean {
    return true;
  }
}

function send(message: Message): void {
  if (process.connected) process.send?.(message, () => {});
}
