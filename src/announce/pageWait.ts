// Waits that overlap, or follow each other at once, are one event to a listener.
import { announce, isQueued, withdraw, type Speech } from './liveRegion.js';

interface PageWait {
  views: Set<object>;
  openCount: number;
  isSlow?: boolean;
  hasFailure?: boolean;
  /** Whether its start was still in the queue when the ending took its place. */
  isUnheard?: boolean;
}

/** The one speaker of all waits. */
const page = {};
let current: PageWait | undefined;
/** The wait whose ending is in the queue, if that is what the queue holds. */
let ending: PageWait | undefined;

/** Says that a wait has begun, unless one is going on. Returns what to run when this view is done. */
export function joinWait(view: object, speech: Speech, isSlow: boolean): () => void {
  // A nested load has begun, so the wait is not over after all.
  if (ending && isQueued(page)) {
    withdraw(page);
    current = ending;
  }
  ending = undefined;

  const isNews = !current || current.isUnheard || isQueued(page) || (isSlow && !current.isSlow);
  const wait = (current ??= { views: new Set(), openCount: 0 });
  wait.views.add(view);
  wait.openCount++;
  wait.isUnheard = false;
  wait.isSlow ||= isSlow;
  if (isNews) announce(page, wait.views.size > 1 ? { ...speech, label: undefined } : speech);

  return () => {
    wait.openCount--;
    // Not at once: the same commit may start a nested load, or have the ending to say.
    queueMicrotask(() => {
      if (current !== wait || wait.openCount > 0) return;
      withdraw(page);
      current = undefined;
    });
  };
}

/** The failure is said by its view, and "Loaded" would then not be true of the whole. */
export function failWait(): void {
  withdraw(page);
  if (current) current.hasFailure = true;
}

export function endWait(speech: Speech, hasTroubleBeside: boolean): void {
  if (!current || current.openCount > 0) return;
  current.isUnheard = isQueued(page);
  const { translate } = speech;
  const forAll = { translate, message: translate('announce.success') };
  const words: Speech = current.views.size > 1 ? forAll : speech;
  if (!current.hasFailure && (words.label || !hasTroubleBeside)) announce(page, words);
  ending = current;
  current = undefined;
}
