const requiredMessages = {
  loading: 'Loading…',
  'loading.labelled': 'Loading {label}…',
  'loading.slow': 'This is taking longer than usual.',
  refreshing: 'Refreshing…',
  saving: 'Saving…',
  retry: 'Try again',
  dismiss: 'Dismiss',
  details: 'Technical details',

  'empty.first-use.title': 'Nothing here yet',
  'empty.first-use.description': 'New items will show up here.',
  'empty.no-results.title': 'No results',
  'empty.no-results.description': 'Try a different search or fewer filters.',
  'empty.done.title': 'All done',
  'empty.done.description': 'Nothing needs your attention.',

  'error.offline.title': 'You’re offline',
  'error.offline.description': 'Check your connection to continue.',
  'error.network.title': 'Can’t reach the server',
  'error.network.description': 'Check your connection and try again.',
  'error.timeout.title': 'This took too long',
  'error.timeout.description': 'Wait a moment and try again.',
  'error.unauthenticated.title': 'You’re signed out',
  'error.unauthenticated.description': 'Sign in and try again.',
  'error.forbidden.title': 'You don’t have access',
  'error.forbidden.description': 'Ask the owner for access.',
  'error.not-found.title': 'Not found',
  'error.not-found.description': 'It may have been moved or deleted.',
  'error.rate-limited.title': 'Too many requests',
  'error.rate-limited.description': 'Wait a moment and try again.',
  'error.server.title': 'The server had a problem',
  'error.server.description': 'Wait a moment and try again.',
  'error.unknown.title': 'Something went wrong',
  'error.unknown.description': 'Please try again.',

  'notice.refresh': 'Couldn’t refresh. This may be out of date.',
  'notice.next-page': 'Couldn’t load more.',
  'notice.partial': 'Couldn’t load all of this.',
  'notice.offline': 'You’re offline. Waiting for a connection.',
  'notice.mutation': 'Couldn’t save your changes.',

  'announce.labelled': '{label}: {message}',
  'announce.loading': 'Loading.',
  'announce.retrying': 'Trying again.',
  'announce.success': 'Loaded.',
  'announce.empty': 'Nothing to show.',
};

/** A translation may lack these, and falls back to English. */
const optionalMessages = {
  'notice.waiting': 'Waiting to save your changes.',
  'notice.cancelled': 'Saving was cancelled.',
  'error.cancelled.title': 'Cancelled',
  'error.cancelled.description': 'The request stopped before it finished.',
  'error.outdated.title': 'This page is out of date',
  'error.outdated.description': 'Reload to get the latest version.',
  /** The count is always two or more. */
  'notice.group': 'Couldn’t load {count} sections.',
  loadMore: 'Load more',
  loadEarlier: 'Load earlier',
  more: 'Details',
  'button.labelled': '{text}: {label}',
  reload: 'Reload',
  signIn: 'Sign in',
  'wait.seconds': 'You can try again in {count} s.',
  'wait.minutes': 'You can try again in {count} min.',
  'wait.hours': 'You can try again in {count} h.',
  'announce.same': 'The same for {label}.',
  /** Makes a sentence of a title. */
  sentence: '{text}.',
};

export const englishMessages: AllMessages = { ...requiredMessages, ...optionalMessages };

/** Every string that the views show or announce. Names in braces, such as `{label}`, are filled in. */
export type Messages = typeof requiredMessages & Partial<typeof optionalMessages>;

export type AllMessages = Required<Messages>;
export type MessageKey = keyof Messages;

export type Translate = (key: MessageKey, values?: Record<string, string | number>) => string;

export function createTranslate(messages: Partial<Messages> | undefined): Translate {
  return (key, values) =>
    (messages?.[key] ?? englishMessages[key]).replace(
      /{(\w+)}/g,
      (placeholder, name: string) => `${values?.[name] ?? placeholder}`,
    );
}
