// One live region for the whole page. Messages that come close together are spoken as one.
import type { Translate } from '../provider/messages.js';

/** Screen readers ignore a region that changes in the same moment as it enters the page. */
const gatherFor = 100;
/** An outage reaches views one after the other, and only the first needs to be heard at once. */
const gatherRepeatsFor = 1000;
/** Long enough to be picked up; after that, old news should not be found when browsing the page. */
const clearAfter = 5000;
const maxLabels = 6;

export interface Speech {
  message: string;
  label?: string | undefined;
  translate: Translate;
  /** Whether it holds until it is withdrawn, as a failure does. */
  isLasting?: boolean;
}

const queue = new Map<object, Speech>();
/** The messages that were just spoken, each with a speaker for whom it still holds. */
const spoken = new Map<string, object>();
let hasNews = false;
let region: HTMLElement | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let clock: unknown;

/** Queues a message. A later one from the same `speaker` replaces it. */
export function announce(speaker: object, speech: Speech): void {
  // What waits on a test's fake timers, which are gone now, will never be spoken.
  if (clock !== setTimeout) queue.clear();
  clock = setTimeout;

  region ??= createRegion();
  place(region);
  queue.set(speaker, speech);
  hasNews ||= !spoken.has(speech.message);
  clearTimeout(timer);
  timer = setTimeout(speak, hasNews ? gatherFor : gatherRepeatsFor, region);
}

/** What the speaker has queued or said no longer holds. */
export function withdraw(speaker: object): void {
  queue.delete(speaker);
  spoken.forEach((other, message) => other === speaker && spoken.delete(message));
}

export function isQueued(speaker: object): boolean {
  return clock === setTimeout && queue.has(speaker);
}

function speak(liveRegion: HTMLElement): void {
  // A dialog has opened or closed in the meantime.
  if (place(liveRegion)) {
    timer = setTimeout(speak, gatherFor, liveRegion);
    return;
  }

  const byMessage = new Map<string, Speech[]>();
  for (const speech of queue.values()) {
    const same = byMessage.get(speech.message) ?? [];
    same.push(speech);
    byMessage.set(speech.message, same);
  }
  const text = [...byMessage.values()].map(toWords).join(' ').trim();

  queue.forEach(({ message, isLasting }, speaker) => isLasting && spoken.set(message, speaker));
  queue.clear();
  hasNews = false;

  // A new text node is announced even if it says the same as the last one.
  if (text) liveRegion.replaceChildren(text);
  timer = setTimeout(() => {
    liveRegion.replaceChildren();
    spoken.clear();
  }, clearAfter);
}

/** One message from one or more views. It names all of them or none. */
function toWords(speeches: Speech[]): string {
  const { message, translate } = speeches[0]!;
  const labels = [...new Set(speeches.map((speech) => speech.label))];
  const label = labels.length <= maxLabels && labels.every(Boolean) && labels.join(', ');

  if (spoken.has(message)) return label ? translate('announce.same', { label }) : '';
  return label ? translate('announce.labelled', { label, message }) : message;
}

function createRegion(): HTMLElement {
  const element = document.createElement('div');
  element.setAttribute('aria-live', 'polite');
  element.setAttribute('data-async-announcer', '');
  // Set from script, so it is hidden without the stylesheet and under a strict security policy.
  element.style.cssText =
    'position:fixed;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';
  return element;
}

/** Puts the region where it can be heard, and says whether it had to change. */
function place(liveRegion: HTMLElement): boolean {
  const page = liveRegion.ownerDocument;
  // Everything outside a modal dialog is inert, live regions included.
  const host =
    page.activeElement?.closest('dialog[open],[aria-modal=true]') ??
    [...page.querySelectorAll('dialog[open]')].pop() ??
    page.body;
  // Libraries hide whatever else is in the body as their dialog opens.
  if (liveRegion.parentNode === host && !liveRegion.matches('[aria-hidden],[inert]')) return false;

  liveRegion.removeAttribute('aria-hidden');
  liveRegion.removeAttribute('inert');
  liveRegion.replaceChildren();
  host.append(liveRegion);
  return true;
}
