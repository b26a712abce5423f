import type { errorWords } from '../errors/errorWords.js';
import type { viewWords } from './viewWords.js';

/** The English that the switch itself needs, for announcements and accessible names. */
export const switchWords = {
  loading: 'Loading…',
  'loading.labelled': 'Loading {label}…',
  'loading.slow': 'This is taking longer than usual.',
  refreshing: 'Refreshing…',
  saving: 'Saving…',

  'error.offline.title': 'You’re offline',
  'error.offline.description': 'Check your connection to continue.',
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

  'notice.waiting': 'Waiting to save your changes.',
  'notice.cancelled': 'Saving was cancelled.',
  'error.cancelled.title': 'Cancelled',
  'error.cancelled.description': 'The request stopped before it finished.',
  'wait.seconds': 'You can try again in {count} s.',
  'wait.minutes': 'You can try again in {count} min.',
  'wait.hours': 'You can try again in {count} h.',
  'announce.same': 'The same for {label}.',
  /** Makes a sentence of a title. */
  sentence: '{text}.',
};

export type AllMessages = typeof switchWords & typeof errorWords & typeof viewWords;
export type MessageKey = keyof AllMessages;

/** A translation may lack these, and falls back to English. */
type OptionalKey =
  | `error.${'cancelled' | 'outdated'}.${'title' | 'description'}`
  | `notice.${'waiting' | 'cancelled' | 'group'}`
  | `wait.${'seconds' | 'minutes' | 'hours'}`
  | 'announce.same'
  | 'button.labelled'
  | 'loadEarlier'
  | 'loadMore'
  | 'more'
  | 'reload'
  | 'sentence'
  | 'signIn';

/** Every string that the views show or announce. Names in braces, such as `{label}`, are filled in. */
export type Messages = Omit<AllMessages, OptionalKey> & Partial<Pick<AllMessages, OptionalKey>>;

export type Translate = (key: MessageKey, values?: Record<string, string | number>) => string;

/** `english` has the words that the caller needs beyond those of the switch. */
export function createTranslate(
  messages: Partial<Messages> | undefined,
  english?: Partial<Messages>,
): Translate {
  const lookUp = (key: MessageKey) =>
    messages?.[key] ?? english?.[key] ?? (switchWords as Partial<Messages>)[key];

  return (key, values) =>
    (lookUp(key) ?? lookUp(inGeneralWords(key))!).replace(
      /{(\w+)}/g,
      (placeholder, name: string) => `${values?.[name] ?? placeholder}`,
    );
}

/** An app's describer may name a kind whose words its kit has left out. */
function inGeneralWords(key: MessageKey): MessageKey {
  return key.endsWith('.title') ? 'error.unknown.title' : 'error.unknown.description';
}
