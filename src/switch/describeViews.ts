import { describeWith } from '../errors/describeWith.js';
import type { ErrorKind } from '../errors/description.js';
import { joinWords } from '../provider/joinWords.js';
import { kindFor, noticeWords, panelWords, waitWords } from '../provider/failureWords.js';
import { holdOf } from '../timing/retryHold.js';
import type { LoaderPhase } from '../timing/loaderPhase.js';
import type { Announcement } from '../announce/announceChange.js';
import type { Defaults } from '../provider/DefaultsContext.js';
import { createTranslate, type Messages } from '../provider/messages.js';
import type { Kit } from './kit.js';
import type { VisibleViews, VisibleNotice } from './chooseViews.js';

/** What there is to say about the views that show. These words are spoken, never rendered. */
export function describeViews(
  { status, error, queryNotice, mutationNotice, replacement }: VisibleViews,
  loader: LoaderPhase | undefined,
  isRetryAsked: boolean,
  options: Defaults,
  kit: Kit,
): Announcement {
  const isBlocked = status === 'error' || status === 'offline';
  // A slot that was turned off shows nothing, and so says nothing.
  const slot = options[isBlocked || status === 'loading' ? status : (replacement ?? 'notice')];
  if (slot === null) return { status };

  if (loader === 'slow') return { status, wait: 'loading.slow' };
  if (loader === 'held' || loader === 'visible') return { status, wait: 'announce.loading' };
  if (!isBlocked && !queryNotice && !mutationNotice) return { status };

  const translate = createTranslate(options.messages, wordsOf(kit.describeError));
  const ownWords = typeof slot === 'string' ? slot : undefined;

  /** The wait is said once, at its full length. */
  function read(error: unknown, kind?: ErrorKind) {
    const described = describeWith([kit.describeError, options.describeError], error, { kind });
    const wait = waitWords(holdOf(error, described.retryAfter).length, translate);
    return [described, translate, wait] as const;
  }

  function describePanel(): string {
    const { title, description } = panelWords(
      ...read(error, status === 'offline' ? status : undefined),
    );
    return joinWords(translate('sentence', { text: ownWords ?? title }), description);
  }

  function describeNotice({ reason, error, message }: VisibleNotice): string {
    const { lead, detail } = noticeWords(reason, ...read(error, kindFor(reason)));
    return ownWords ?? (message ? translate(message) : joinWords(lead, detail));
  }

  const problem = isBlocked ? describePanel() : queryNotice && describeNotice(queryNotice);
  // Saying that the retry began also makes a second failure a change, so it is heard again.
  const isRetrying = isRetryAsked && !!problem && status !== 'offline';

  return {
    status,
    problem: isRetrying ? translate('announce.retrying') : problem,
    aside: mutationNotice && describeNotice(mutationNotice),
  };
}

/** The package's `describeError` brings the English for its kinds. */
function wordsOf(describe: object | undefined): Partial<Messages> | undefined {
  return (describe as { words?: Partial<Messages> } | undefined)?.words;
}
