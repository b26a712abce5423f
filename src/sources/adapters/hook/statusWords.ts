export type Phase = 'idle' | 'busy' | 'done' | 'failed';

type State = Record<string, unknown>;

/** They are matched in any case and without punctuation, so `IN_PROGRESS` is one of them. */
const wordsByPhase = {
  idle: ['idle', 'initial', 'uninitialized', 'notAsked'],
  busy: [
    'loading',
    'fetching',
    'pending',
    'submitting',
    'saving',
    'refreshing',
    'reloading',
    'retrying',
    'connecting',
    'executing',
    'inProgress',
  ],
  done: [
    'success',
    'succeeded',
    'fulfilled',
    'resolved',
    'loaded',
    'ready',
    'done',
    'complete',
    'completed',
    'ok',
    'empty',
    'hasData',
    'hasValue',
    // A session that has loaded, with or without a user.
    'authenticated',
    'unauthenticated',
  ],
  failed: ['error', 'errored', 'failed', 'failure', 'rejected', 'hasError'],
} as const;

export type StatusWord<Of extends Phase = Phase> = (typeof wordsByPhase)[Of][number];

const phases: Phase[] = ['idle', 'busy', 'done', 'failed'];

/** The fields that may hold a status word. */
const wordKeys = ['loading', 'status', 'state'];

/** What a hook's status word says, if it has one that we know. */
export function phaseOf(state: State): Phase | undefined {
  for (const key of wordKeys) {
    const phase = phaseOfWord(state[key]);
    if (phase) return phase;
  }
  return undefined;
}

export function phaseOfWord(text: unknown): Phase | undefined {
  if (typeof text !== 'string') return undefined;
  const word = text.replace(/[\W_]/g, '').toLowerCase();
  return phases.find((phase) => wordsByPhase[phase].some((known) => known.toLowerCase() === word));
}

/** The field that holds a status word, known or not. */
export function wordKeyOf(state: State): string | undefined {
  return wordKeys.find((key) => typeof state[key] === 'string');
}
