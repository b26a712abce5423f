// The states that a converted screen and its hand-written twin must both handle, seen as a person does.
import { expect } from 'vitest';
import { serve } from '../support/serve';

const todo = { id: 1, title: 'Water the plants' };
const screens = {
  list: { search: '', body: [todo] },
  detail: { search: '?id=1', body: todo },
};

/** Takes both screens of a built app through every state. */
export async function checkEveryState(folder, page) {
  const waiting = [];
  const paths = ['/api/todos', '/api/todos/1', '/api/todos/1/done'];
  const hold = (response) => waiting.push(response);
  const url = await serve(folder, { api: Object.fromEntries(paths.map((path) => [path, hold])) });

  async function answer(status, body = {}) {
    await expect.poll(() => waiting.length).toBe(1);
    waiting.pop().writeHead(status).end(JSON.stringify(body));
  }
  const text = (words) => page.locator('main').getByText(words);
  const button = (name) => page.getByRole('button', { name });
  const progress = (name) => page.getByRole('progressbar', { name });
  const fire = (event) => page.evaluate((name) => dispatchEvent(new Event(name)), event);
  const refresh = () => fire('visibilitychange');

  for (const { search, body } of Object.values(screens)) {
    await page.goto(url + search);
    await progress('Loading…').waitFor();
    await answer(403);
    await text('You don’t have access').waitFor();
    expect(await page.getByRole('button').count()).toBe(0);

    await page.reload();
    await answer(500);
    await text('The server had a problem').waitFor();
    await fire('offline');
    await button('Try again').click();
    await text('You’re offline').waitFor();
    await fire('online');
    await answer(200, body);
    await text(todo.title).waitFor();

    await refresh();
    await answer(500);
    await text('Couldn’t refresh.').waitFor();
    await button('Try again').click();
    await answer(200, body);
    await text('Couldn’t refresh.').waitFor({ state: 'detached' });

    await refresh();
    await answer(500);
    await button('Dismiss').click();
    await text('Couldn’t refresh.').waitFor({ state: 'detached' });
    expect(await text(todo.title).isVisible()).toBe(true);
  }

  await button('Mark as done').click();
  await progress('Saving…').waitFor();
  await answer(500);
  await text('Couldn’t save your changes.').waitFor();
  await button('Dismiss').click();
  await text('Couldn’t save your changes.').waitFor({ state: 'detached' });

  await page.goto(url + screens.list.search);
  await answer(200, []);
  await text('No todos yet').waitFor();
  await refresh();
  await progress('Refreshing…').waitFor();
  await answer(200, screens.list.body);
  await text(todo.title).waitFor();
}
