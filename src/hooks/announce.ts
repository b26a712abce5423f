// One live region for the whole page. Messages that come close together are spoken as one.

/** Screen readers ignore a region that changes in the same moment as it enters the page. */
const gatherFor = 100;
/** Long enough to be picked up; after that, old news should not be found when browsing the page. */
const clearAfter = 5000;

interface Announcement {
  message: string;
  /** The message with its view's label, spoken if no other view has the same to say. */
  labelled: string;
}

const queue = new Map<object, Announcement>();
let region: HTMLElement | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

/** Queues a message. A later one from the same `speaker` replaces it. */
export function announce(speaker: object, message: string, labelled: string): void {
  const liveRegion = placeRegion();
  if (queue.size === 0) {
    clearTimeout(timer);
    timer = setTimeout(() => speak(liveRegion), gatherFor);
  }
  queue.set(speaker, { message, labelled });
}

export function isQueued(message: string): boolean {
  return [...queue.values()].some((queued) => queued.message === message);
}

function speak(liveRegion: HTMLElement): void {
  const texts = new Map<string, string>();
  for (const { message, labelled } of queue.values()) {
    texts.set(message, texts.has(message) ? message : labelled);
  }
  queue.clear();

  // A new text node is announced even if it says the same as the last one.
  liveRegion.replaceChildren([...texts.values()].join(' '));
  timer = setTimeout(() => liveRegion.replaceChildren(), clearAfter);
}

function placeRegion(): HTMLElement {
  if (!region) {
    region = document.createElement('div');
    region.setAttribute('aria-live', 'polite');
    region.setAttribute('data-async-announcer', '');
    // Set from script, so it is hidden without the stylesheet and under a strict security policy.
    Object.assign(region.style, {
      position: 'fixed',
      width: '1px',
      height: '1px',
      overflow: 'hidden',
      clipPath: 'inset(50%)',
    });
  }

  // Everything outside a modal dialog is inert, live regions included.
  const host =
    document.activeElement?.closest('dialog[open],[aria-modal=true]') ??
    [...document.querySelectorAll('dialog[open]')].pop() ??
    document.body;
  if (region.parentNode !== host) {
    region.replaceChildren();
    host.append(region);
  }
  return region;
}
