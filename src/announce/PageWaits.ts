import type { LiveRegion, Speech } from './LiveRegion.js';

interface PageWait {
  views: Set<object>;
  openCount: number;
  isSlow?: boolean;
  hasFailure?: boolean;
  /** Whether its start was still in the queue when the ending took its place. */
  isUnheard?: boolean;
}

/** Waits that overlap, or follow each other at once, are one event to a listener. It speaks for all. */
export class PageWaits {
  private current: PageWait | undefined;
  /** The wait whose ending is in the queue, if that is what the queue holds. */
  private ending: PageWait | undefined;

  constructor(private readonly region: LiveRegion) {}

  /** Says that a wait has begun, unless one is going on. Returns what to run when this view is done. */
  join(view: object, speech: Speech, isSlow: boolean): () => void {
    const { region } = this;
    // A nested load has begun, so the wait is not over after all.
    if (this.ending && region.isQueued(this)) {
      region.withdraw(this);
      this.current = this.ending;
    }
    this.ending = undefined;

    const wait = (this.current ??= { views: new Set(), openCount: 0, isUnheard: true });
    const isNews = wait.isUnheard || region.isQueued(this) || (isSlow && !wait.isSlow);
    wait.views.add(view);
    wait.openCount++;
    wait.isUnheard = false;
    wait.isSlow ||= isSlow;
    // The wait may outlast the view that began it, and is withdrawn below when it ends.
    const label = wait.views.size > 1 ? undefined : speech.label;
    if (isNews) region.announce(this, { ...speech, label, isPresent: () => true });

    return () => {
      wait.openCount--;
      // Not at once: the same commit may start a nested load, or have the ending to say.
      queueMicrotask(() => {
        if (this.current !== wait || wait.openCount > 0) return;
        region.withdraw(this);
        this.current = undefined;
      });
    };
  }

  /** The failure is said by its view, and "Loaded" would then not be true of the whole. */
  fail(): void {
    this.region.withdraw(this);
    if (this.current) this.current.hasFailure = true;
  }

  /** Ends the wait if no view is left in it. Returns how many views an ending would be true of. */
  end(): number {
    const wait = this.current;
    if (!wait || wait.openCount > 0) return 0;
    wait.isUnheard = this.region.isQueued(this);
    this.ending = wait;
    this.current = undefined;
    return wait.hasFailure ? 0 : wait.views.size;
  }
}
