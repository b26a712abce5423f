import { describeError } from '../core/describeError.js';
import type { LoaderStage } from '../hooks/useLoaderStage.js';
import type { Moment } from '../hooks/narrate.js';
import type { Defaults } from '../theme/DefaultsContext.js';
import { createTranslate } from '../theme/messages.js';
import type { Scene, SceneNotice } from './scene.js';

// A render must not ask the browser, and the words for a network failure hold offline too.
const unaware = { isOffline: false };

/** What there is to say about a scene. These words are spoken, never rendered. */
export function describeScene(
  { status, error, queryNotice, mutationNotice }: Scene,
  loader: LoaderStage,
  isRetryAsked: boolean,
  options: Defaults,
): Moment {
  if (loader === 'slow') return { status, wait: 'loading.slow' };
  if (loader === 'held' || loader === 'visible') return { status, wait: 'announce.loading' };

  const isBlocked = status === 'error' || status === 'offline';
  if (!isBlocked && !queryNotice && !mutationNotice) return { status };

  const translate = createTranslate(options.messages);

  function describePanel(slot: unknown): string {
    const { kind, message } =
      status === 'offline' ? { kind: status, message: undefined } : describeError(error, unaware);
    const title = typeof slot === 'string' ? slot : translate(`error.${kind}.title`);
    return `${title}. ${message ?? translate(`error.${kind}.description`)}`;
  }

  function describeNotice(notice: SceneNotice): string {
    const { notice: slot } = options;
    if (typeof slot === 'string') return slot;
    return `${translate(`notice.${notice.reason}`)} ${describeError(notice.error, unaware).message ?? ''}`.trim();
  }

  // Saying that the retry began also makes a second failure a change, so it is heard again.
  const isRetrying = isRetryAsked && status !== 'offline';
  const problem = isBlocked
    ? describePanel(options[status])
    : queryNotice && describeNotice(queryNotice);

  return {
    status,
    problem: problem && isRetrying ? translate('announce.retrying') : problem,
    aside: mutationNotice && describeNotice(mutationNotice),
  };
}
