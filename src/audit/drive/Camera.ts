import { join } from 'node:path';
import type { Box } from '../page/contentBox.js';
import type { Tab } from './Tab.js';

/** Takes the picture of a visit, in place of an earlier one, and gives its file. */
export type Photograph = (tab: Tab) => Promise<string | undefined>;

/** Takes the pictures of one story. Each shows at least as much of the page as the first. */
export class Camera {
  private firstBox?: Box;

  /** Files go by number: a story's id may be too long for a name, or differ only in case. */
  constructor(
    private readonly folder: string,
    private readonly storyNumber: number,
  ) {}

  for(name: string): Photograph {
    const file = `pictures/${this.storyNumber}-${name}.jpg`;
    return async (tab) => {
      await tab.ask('finishDrawing');
      const clip = await tab.ask('contentBox', this.firstBox);
      this.firstBox ??= clip;
      const options = { path: join(this.folder, file), clip, quality: 80, timeout: 5000 };
      // A font that never loads costs the picture, and not the audit.
      return tab.page.screenshot(options).then(
        () => file,
        () => undefined,
      );
    };
  }
}
