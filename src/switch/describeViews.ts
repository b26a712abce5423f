import { describeError } from '../errors/describeError.js';
import type { LoaderPhase } from './timing/loaderPhase.js';
import type { Announcement } from '../a11y/announceChange.js';
import type { Defaults } from '../provider/DefaultsContext.js';
import { createTranslate } from '../provider/messages.js';
import type { VisibleViews, VisibleNotice } from './chooseViews.js';

// A render must not ask the browser, and the words for a network failure hold offline too.
const unaware = { isOffline: false };

/** What there is to say about the views that show. These words are spoken, never rendered. */
export function describeViews(
  { status, error, queryNotice, mutationNotice, replacement }: VisibleViews,
  loader: LoaderPhase | undefined,
  isRetryAsked: boolean,
  options: Defaults,
): Announcement {
  const isBlocked = status === 'error' || status === 'offline';
  // A slot that was turned off shows nothing, and so says nothing.
  const slot = options[isBlocked || status === 'loading' ? status : (replacement ?? 'notice')];
  if (slot === null) return { status };

  if (loader === 'slow') return { status, wait: 'loading.slow' };
  if (loader === 'held' || loader === 'visible') return { status, wait: 'announce.loading' };
  if (!isBlocked && !queryNotice && !mutationNotice) return { status };

  const translate = createTranslate(options.messages);
  const ownWords = typeof slot === 'string' ? slot : undefined;

  function describePanel(): string {
    const described = describeError(error, unaware);
    const kind = status === 'offline' ? status : described.kind;
    const title = ownWords ?? translate(`error.${kind}.title`);
    return `${title}. ${described.message ?? translate(`error.${kind}.description`)}`;
  }

  function describeNotice(notice: VisibleNotice): string {
    const { message = '' } = describeError(notice.error, unaware);
    return (
      ownWords ?? `${translate(notice.message ?? `notice.${notice.reason}`)} ${message}`.trim()
    );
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
