// The three steps of docs/testing.md, read from that page and taken as they are written there.
import { examplesIn } from '../support/docExamples';
import { StorybookApp } from './StorybookApp';

export const linesOf = (text) => text.trim().split('\n').filter(Boolean);

const [main, spec] = examplesIn('docs/testing.md', 'ts');
const [preview, forcedStory] = examplesIn('docs/testing.md', 'tsx');
const [install, record, compare] = examplesIn('docs/testing.md', 'sh').map((code) => code.trim());
export const guide = { main, preview, spec, install, record, compare, forcedStory };

const fileOf = (example) => example.match(/^\/\/ ([\w./]+)/)[1];
const addonOf = (example) => example.match(/addons: \[(.+?)]/)[1];
const withAddon = (text, example) => text.replace('addons: [', `addons: [${addonOf(example)}, `);

/** An app that has taken steps 1 and 2. Step 3 is `app.succeed(guide.record)`. */
export async function followGuide(name) {
  const app = await StorybookApp.install(name);

  app.edit(fileOf(main), (text) => withAddon(text, main));
  if (app.read(fileOf(preview)).includes('definePreview')) {
    const ourImport = linesOf(preview).find((line) => line.includes('async-state-views'));
    app.edit(fileOf(preview), (text) => `${ourImport}\n${withAddon(text, preview)}`);
  }

  // The guide's other way to a browser, CHROMIUM_PATH, stands in for the download.
  const commands = linesOf(install).filter((line) => !line.includes('playwright install'));
  if (!app.has('node_modules/@playwright/test')) await app.succeed(commands.join('\n'));
  app.write(fileOf(spec), spec);
  return app;
}
