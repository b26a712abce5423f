// The words for a failure, which are the same on screen and in an announcement.
import type { ErrorDescription, ErrorKind } from '../errors/description.js';
import { joinWords } from './joinWords.js';
import type { Translate } from './messages.js';
import type { NoticeReason } from '../status/context.js';

export function panelWords(
  { kind, message, recovery, isCancelled }: ErrorDescription,
  translate: Translate,
  wait?: string,
): { title: string; description: string } {
  const topic = isCancelled ? 'cancelled' : recovery === 'reload' ? 'outdated' : kind;
  return {
    title: translate(`error.${topic}.title`),
    description: joinWords(message, wait) || translate(`error.${topic}.description`),
  };
}

/** A refusal of one field is not the cause for the whole, which is still worth a retry. */
export function kindFor(reason: NoticeReason): ErrorKind | undefined {
  return reason === 'partial' ? 'unknown' : undefined;
}

/** A notice names these, since they change what a person should do. */
const kindsWithCause: ErrorKind[] = ['unauthenticated', 'forbidden', 'not-found', 'rate-limited'];

/** What failed, then why. */
export function noticeWords(
  reason: NoticeReason,
  described: ErrorDescription,
  translate: Translate,
  wait?: string,
): { lead: string; detail: string } {
  const { kind, message, recovery, isCancelled } = described;
  const { title, description } = panelWords(described, translate, wait);
  const hasCause = recovery === 'reload' || kindsWithCause.includes(kind);
  const cause = hasCause && translate('sentence', { text: title });

  // "May be out of date" would be too kind to a record that is gone.
  if (cause && reason === 'refresh') return { lead: cause, detail: description };

  const isStopped = isCancelled && reason === 'mutation';
  const what = translate(`notice.${isStopped ? 'cancelled' : reason}`);
  return { lead: joinWords(what, cause), detail: joinWords(message, wait) };
}

export function waitWords(milliseconds: number, translate: Translate): string | undefined {
  if (milliseconds <= 0) return undefined;
  const seconds = milliseconds / 1000;
  const [unit, count] =
    seconds > 7200
      ? (['hours', seconds / 3600] as const)
      : seconds > 60
        ? (['minutes', seconds / 60] as const)
        : (['seconds', seconds] as const);
  return translate(`wait.${unit}`, { count: Math.ceil(count) });
}
