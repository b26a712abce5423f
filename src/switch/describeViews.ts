import { describeWith } from '../errors/describeWith.js';
import type { ErrorKind } from '../errors/description.js';
import { joinWords } from '../provider/joinWords.js';
import { kindFor, noticeWords, panelWords, waitWords } from '../provider/failureWords.js';
import { holdOf } from '../timing/retryHold.js';
import { isAboutPage } from '../sources/sourceState.js';
import type { Announcement } from '../announce/announcement.js';
import { createTranslate } from '../provider/messages.js';
import type { VisibleNotice } from './chooseViews.js';
import { wordsOf } from './kit.js';
import type { ViewModel } from './useViews.js';

/** What there is to say about the views that show. These words are spoken, never rendered. */
export function describeViews(model: ViewModel): Announcement {
  return {
    ...chooseWords(model),
    isDismissed: !!model.state.dismissedNotice,
    isIncomplete: model.resolution.required.some(
      (source) => source.isPlaceholder || isAboutPage(source),
    ),
  };
}

function chooseWords({ views, options, resolution, state }: ViewModel): Announcement {
  const { status, error, queryNotice, mutationNotice, replacement } = views;
  const { kit } = state.scope;
  const loader = state.loader?.phase;
  const isBlocked = status === 'error' || status === 'offline';
  // A slot that was turned off shows nothing, and so says nothing.
  const slot = options[isBlocked || status === 'loading' ? status : (replacement ?? 'notice')];
  if (slot === null) return { status };

  if (loader === 'slow') return { status, wait: 'loading.slow' };
  if (loader === 'held' || loader === 'visible') return { status, wait: 'announce.loading' };
  if (!isBlocked && !queryNotice && !mutationNotice) return { status };

  const translate = createTranslate(options.messages, wordsOf(kit));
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
  // As opposed to a poll, or a library's own retry.
  const isRetryAsked =
    resolution.context.isRetrying && !!(state.pendingRetry ?? state.memory.errors);
  // Saying that the retry began also makes a second failure a change, so it is heard again.
  const isRetrying = isRetryAsked && !!problem && status !== 'offline';

  return {
    status,
    problem: isRetrying ? translate('announce.retrying') : problem,
    aside: mutationNotice && describeNotice(mutationNotice),
  };
}
