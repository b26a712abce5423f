import { expect, userEvent } from 'storybook/test';
import preview from '../../.storybook/preview.ts';
import { problem } from '../../mocks/answers.ts';
import { orders, type Order } from '../../mocks/data.ts';
import { createOrder, getOrderPages, pageOf, postOrder } from '../../mocks/handlers.ts';
import { startOnline } from '../demo/connection.tsx';
import { firstCustomer, press, see, seeNoView } from '../demo/play.ts';
import { OrdersScreen } from './OrdersScreen.tsx';

const shopWith = (list: Order[]) => [getOrderPages(pageOf(list)), postOrder(createOrder(list))];

/** A searchable, paged table with a form. */
const meta = preview.meta({
  title: 'Screens/Orders',
  component: OrdersScreen,
  beforeEach({ msw }) {
    msw.use(...shopWith([...orders]));
    return startOnline(true);
  },
});

export const PagesAndSearch = meta.story({
  async play({ canvas, canvasElement }) {
    await press(canvasElement, 'Load more');
    await see(canvasElement, 'North Pier Hotel');
    await userEvent.type(canvas.getByLabelText('Search'), 'Harbour');
    await see(canvasElement, 'Harbour Books');
    await seeNoView(canvasElement);
    await expect(canvas.getAllByRole('row')).toHaveLength(3);
  },
});

export const FirstUse = meta.story({
  beforeEach: ({ msw }) => msw.use(...shopWith([])),
  play: async ({ canvasElement }) => void (await see(canvasElement, 'No orders yet')),
});

export const FirstOrder = FirstUse.extend({
  async play({ canvas, canvasElement }) {
    await see(canvasElement, 'No orders yet');
    await userEvent.type(canvas.getByLabelText('Customer'), 'Juniper Studio');
    await press(canvasElement, 'Save');
    await canvas.findByRole('cell', { name: 'Juniper Studio' });
    await seeNoView(canvasElement);
  },
});

export const NoResults = meta.story({
  async play({ canvas, canvasElement }) {
    await see(canvasElement, firstCustomer);
    await userEvent.click(canvas.getByLabelText('Search'));
    await userEvent.paste('Zebra');
    await see(canvasElement, 'No results');
  },
});

export const FailedSave = meta.story({
  beforeEach: ({ msw }) => msw.use(postOrder(problem(409, 'This customer has an unpaid order.'))),
  async play({ canvas, canvasElement }) {
    await see(canvasElement, firstCustomer);
    await userEvent.type(canvas.getByLabelText('Customer'), firstCustomer);
    await press(canvasElement, 'Save');
    await see(canvasElement, 'This customer has an unpaid order.');
    await expect(canvas.getByLabelText('Customer')).toHaveValue(firstCustomer);
  },
});

/** The first page stays while the second waits. Press Go online, and it comes. */
export const Offline = meta.story({
  async play({ canvasElement }) {
    const row = await see(canvasElement, firstCustomer);
    await press(canvasElement, 'Go offline');
    await press(canvasElement, 'Load more');
    await see(canvasElement, /Waiting for a connection/);
    await expect(row).toBeVisible();
  },
});
