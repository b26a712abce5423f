import { perDocument } from '../../dom/perDocument.js';

/** Reads the page and changes nothing. What it returns runs once every view has read. */
export type Read = () => (() => void) | undefined;

/** Each commit that measures costs a layout, so with more than these, all wait for the frame. */
const mostAtOnce = 4;

/** Measures a page's views together, all reads and then all writes, and always before the paint. */
class MeasuringQueue {
  /** Each view's reader, and the host whose size it follows. */
  private readonly hosts = new Map<Read, Element | undefined>();
  private readonly scrollFollowers = new Set<Read>();
  private readonly scrollRoots = new Set<EventTarget>();
  private readonly due = new Set<Read>();
  private readonly observer: ResizeObserver;
  private frame: 'none' | 'awaited' | 'running' = 'none';

  constructor(private readonly window: Window & typeof globalThis) {
    this.observer = new window.ResizeObserver((entries) => {
      const resized = new Set<unknown>(entries.map(({ target }) => target));
      this.hosts.forEach((host, read) => resized.has(host) && this.measureInFrame(read));
    });
  }

  add(read: Read): void {
    this.hosts.set(read, undefined);
  }

  measure(read: Read): void {
    if (this.hosts.size > mostAtOnce) return this.measureInFrame(read);
    read()?.();
  }

  followSize(read: Read, host: Element): void {
    const before = this.hosts.get(read);
    if (before === host) return;
    this.hosts.set(read, host);
    this.observer.observe(host);
    this.letGoOf(before);
  }

  /** A scroll inside a shadow root is heard by that root alone. */
  followScroll(read: Read, boxes: Element[]): void {
    if (this.scrollFollowers.has(read)) return;
    if (this.scrollFollowers.size === 0) this.window.addEventListener('resize', this.onMove);
    this.scrollFollowers.add(read);

    for (const box of boxes) {
      const root = box.getRootNode();
      const target = root === box.ownerDocument ? this.window : root;
      if (!this.scrollRoots.has(target)) target.addEventListener('scroll', this.onMove, true);
      this.scrollRoots.add(target);
    }
  }

  remove(read: Read): void {
    const host = this.hosts.get(read);
    this.hosts.delete(read);
    this.due.delete(read);
    this.letGoOf(host);

    if (!this.scrollFollowers.delete(read) || this.scrollFollowers.size > 0) return;
    this.window.removeEventListener('resize', this.onMove);
    this.scrollRoots.forEach((root) => root.removeEventListener('scroll', this.onMove, true));
    this.scrollRoots.clear();
  }

  /** Several views may follow one host. */
  private letGoOf(host: Element | undefined): void {
    if (host && ![...this.hosts.values()].includes(host)) this.observer.unobserve(host);
  }

  private readonly onMove = (): void => {
    this.scrollFollowers.forEach((read) => this.measureInFrame(read));
  };

  private measureInFrame(read: Read): void {
    this.due.add(read);
    // A write has made React render, and the next frame would come after a paint.
    if (this.frame === 'running') return queueMicrotask(() => this.flush());
    if (this.frame === 'awaited') return;

    this.frame = 'awaited';
    this.window.requestAnimationFrame(() => {
      this.frame = 'running';
      this.flush();
    });
    // Microtasks, and so React's renders, are done before a frame's next callback.
    this.window.requestAnimationFrame(() => (this.frame = 'none'));
  }

  private flush(): void {
    const reads = [...this.due];
    this.due.clear();
    reads.map((read) => read()).forEach((write) => write?.());
  }
}

export const measuringQueueOf = /* @__PURE__ */ perDocument(
  (page) => new MeasuringQueue(page.defaultView!),
);
