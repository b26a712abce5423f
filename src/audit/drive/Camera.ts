import { join } from 'node:path';
import type { Framing } from '../page/Probe.js';
import type { Tab } from './Tab.js';

/** Takes the picture of a visit, in place of an earlier one, and gives its file. */
export type Photograph = (tab: Tab) => Promise<string | undefined>;

/** Takes the pictures of one story. Each shows at least as much of the page as the first. */
export class Camera {
  private first?: Framing;

  /** Files go by number: a story's id may be too long for a name, or differ only in case. */
  constructor(
    private readonly folder: string,
    private readonly storyNumber: number,
  ) {}

  for(name: string): Photograph {
    const file = `pictures/${this.storyNumber}-${name}.jpg`;
    return async (tab) => {
      const framing = await tab.ask('pose', this.first);
      this.first ??= framing;
      const options = {
        path: join(this.folder, file),
        clip: framing.box,
        fullPage: framing.top > 0,
        quality: 80,
        timeout: 10_000,
      };
      // A font that never loads costs the picture, and not the audit.
      const taken = await tab.page.screenshot(options).then(
        () => file,
        () => undefined,
      );
      await tab.ask('showSecrets');
      return taken;
    };
  }
}
