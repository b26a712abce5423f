// One live region for the whole page. Messages that come close together are spoken as one.

/** Screen readers ignore a region that changes in the same moment as it enters the page. */
const gatherFor = 100;
/** Long enough to be picked up; after that, old news should not be found when browsing the page. */
const clearAfter = 5000;

interface QueuedMessage {
  message: string;
  /** The message with its view's label, spoken if no other view has the same to say. */
  labelled: string;
}

const queue = new Map<object, QueuedMessage>();
let region: HTMLElement | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

/** Queues a message. A later one from the same `speaker` replaces it. */
export function announce(speaker: object, message: string, labelled: string): void {
  region ??= createRegion();
  place(region);
  if (queue.size === 0) {
    clearTimeout(timer);
    timer = setTimeout(speak, gatherFor, region);
  }
  queue.set(speaker, { message, labelled });
}

export function isQueued(message: string): boolean {
  return [...queue.values()].some((queued) => queued.message === message);
}

function speak(liveRegion: HTMLElement): void {
  // A dialog has opened or closed in the meantime.
  if (place(liveRegion)) {
    timer = setTimeout(speak, gatherFor, liveRegion);
    return;
  }

  const texts = new Map<string, string>();
  for (const { message, labelled } of queue.values()) {
    texts.set(message, texts.has(message) ? message : labelled);
  }
  queue.clear();

  // A new text node is announced even if it says the same as the last one.
  liveRegion.replaceChildren([...texts.values()].join(' '));
  timer = setTimeout(() => liveRegion.replaceChildren(), clearAfter);
}

function createRegion(): HTMLElement {
  const element = document.createElement('div');
  element.setAttribute('aria-live', 'polite');
  element.setAttribute('data-async-announcer', '');
  // Set from script, so it is hidden without the stylesheet and under a strict security policy.
  Object.assign(element.style, {
    position: 'fixed',
    width: '1px',
    height: '1px',
    overflow: 'hidden',
    clipPath: 'inset(50%)',
  });
  return element;
}

/** Puts the region where it can be heard, and says whether it had to move. */
function place(liveRegion: HTMLElement): boolean {
  const page = liveRegion.ownerDocument;
  // Everything outside a modal dialog is inert, live regions included.
  const host =
    page.activeElement?.closest('dialog[open],[aria-modal=true]') ??
    [...page.querySelectorAll('dialog[open]')].pop() ??
    page.body;
  if (liveRegion.parentNode === host) return false;

  liveRegion.replaceChildren();
  host.append(liveRegion);
  return true;
}
