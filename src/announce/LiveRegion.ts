import type { Translate } from '../provider/messages.js';
import { createRegion, placeRegion } from './regionElement.js';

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
  /** Whether the view is still on the page. Once it has gone, there is nothing to tell of. */
  isPresent: () => boolean;
  /** Whether it holds until it is withdrawn, as a failure does. */
  isLasting?: boolean;
}

/** One live region for a whole page. Messages that come close together are spoken as one. */
export class LiveRegion {
  private readonly element: HTMLElement;
  private readonly queue = new Map<object, Speech>();
  /** The messages that were just spoken, each with a speaker for whom it still holds. */
  private readonly spoken = new Map<string, object>();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(page: Document) {
    this.element = createRegion(page);
  }

  /** Queues a message. A later one from the same `speaker` replaces it. */
  announce(speaker: object, speech: Speech): void {
    placeRegion(this.element);
    this.queue.set(speaker, speech);
    // Each message sets the timer anew, so none depends on a timer that has been lost.
    this.after(this.hasNews() ? gatherFor : gatherRepeatsFor, () => this.speak());
  }

  /** What the speaker has queued or said no longer holds. */
  withdraw(speaker: object): void {
    this.queue.delete(speaker);
    this.spoken.forEach((other, message) => other === speaker && this.spoken.delete(message));
  }

  isQueued(speaker: object): boolean {
    return !!this.queue.get(speaker)?.isPresent();
  }

  private hasNews(): boolean {
    for (const { message } of this.queue.values()) if (!this.spoken.has(message)) return true;
    return false;
  }

  private after(milliseconds: number, run: () => void): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(run, milliseconds);
  }

  private speak(): void {
    const { element, queue, spoken } = this;
    // A dialog has opened or closed in the meantime.
    if (placeRegion(element)) return this.after(gatherFor, () => this.speak());

    const byMessage = new Map<string, Speech[]>();
    for (const speech of queue.values()) {
      if (!speech.isPresent()) continue;
      const same = byMessage.get(speech.message) ?? [];
      same.push(speech);
      byMessage.set(speech.message, same);
    }
    const sentences = [...byMessage].map(([message, same]) => toWords(same, spoken.has(message)));
    const text = sentences.join(' ').trim();

    queue.forEach(({ message, isLasting }, speaker) => isLasting && spoken.set(message, speaker));
    queue.clear();

    // A new text node is announced even if it says the same as the last one.
    if (text) element.replaceChildren(text);
    this.after(clearAfter, () => {
      element.replaceChildren();
      spoken.clear();
    });
  }
}

/** One message from one or more views. It names all of them or none. */
function toWords(speeches: Speech[], isRepeat: boolean): string {
  const { message, translate } = speeches[0]!;
  const labels = [...new Set(speeches.map((speech) => speech.label))];
  const label = labels.length <= maxLabels && labels.every(Boolean) && labels.join(', ');

  if (isRepeat) return label ? translate('announce.same', { label }) : '';
  return label ? translate('announce.labelled', { label, message }) : message;
}
