// Steps that the play functions share. Each waits for its state, so axe and screenshots see it.
import { stateStories } from 'async-state-views/testing';
import { expect, userEvent, waitFor, within } from 'storybook/test';
import { recentOrders } from '../../mocks/data.ts';

/** Ready-made stories for a component that loads the recent orders. */
export const orderStates = stateStories({ url: '/api/orders', data: recentOrders });

export async function see(area: HTMLElement, text: string | RegExp): Promise<HTMLElement> {
  return waitFor(async () => {
    const element = within(area).getByText(text);
    await expect(element).toBeVisible();
    return element;
  });
}

export async function seeProgress(area: HTMLElement, name: string): Promise<void> {
  await expect(await within(area).findByRole('progressbar', { name })).toBeVisible();
}

export async function seeNoView(area: HTMLElement): Promise<void> {
  await waitFor(() => expect(area.querySelector('[data-async-view]')).toBeNull());
}

export async function press(area: HTMLElement, name: string): Promise<HTMLElement> {
  const button = await within(area).findByRole('button', {
    // A view's `label` follows the words of its buttons.
    name: (found) => found === name || found.startsWith(`${name}: `),
  });
  await userEvent.click(button);
  return button;
}

export const firstCustomer = 'Alder & Finch';
export const serverProblem = 'The server had a problem';

/** Docs pages show stories side by side, where they would reset each other's handlers. */
export const inOwnFrame = { docs: { story: { inline: false, height: '380px' } } };
