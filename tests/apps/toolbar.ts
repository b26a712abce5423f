import { openTab } from '../support/serve';

/** Opens an app's todos in `storybook dev`, and forces Offline and then All states from the toolbar. */
export async function forceAllStates(app) {
  const { url } = await app.startDevServer();
  const { page } = await openTab();
  page.setDefaultTimeout(90_000);
  await page.goto(`${url}/?path=/story/todos--default`);
  const canvas = page.frameLocator('#storybook-preview-iframe').locator('#storybook-root');
  await canvas.getByText('Water the plants').waitFor();

  for (const [from, to, text] of [
    ['Real state', 'Offline', 'You’re offline'],
    ['Offline', 'All states', 'Couldn’t refresh.'],
  ]) {
    await page.getByText(from, { exact: true }).first().click();
    await page.getByText(to, { exact: true }).last().click();
    await canvas.getByText(text).waitFor();
  }
  return { page, canvas };
}
