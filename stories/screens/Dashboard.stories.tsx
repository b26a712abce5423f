import { expect, waitFor } from 'storybook/test';
import preview from '../../.storybook/preview.ts';
import { createGate, neverAnswers, ok, serverError } from '../../mocks/answers.ts';
import { metrics } from '../../mocks/data.ts';
import { getMetric, getOrders, noOrders, someOrders } from '../../mocks/handlers.ts';
import { firstCustomer, press, see, seeNoView, serverProblem } from '../demo/play.ts';
import { Dashboard } from './Dashboard.tsx';

const gate = createGate();

/** Each card loads, fails and recovers on its own. The toolbar's lightning forces a state on all. */
const meta = preview.meta({
  title: 'Screens/Dashboard',
  component: Dashboard,
  parameters: { snapshot: { width: 1000 } },
  beforeEach: ({ msw }) =>
    msw.use(
      getMetric('revenue')(ok(metrics.revenue)),
      getMetric('customers')(serverError, ok(metrics.customers)),
      getMetric('returns')(noOrders),
      getOrders(gate.hold(someOrders)),
    ),
});

export const Recovers = meta.story({
  async play({ canvas, canvasElement }) {
    const revenue = await see(canvasElement, metrics.revenue.value);
    const customers = canvas.getByRole('region', { name: 'Customers' });
    await see(customers, serverProblem);

    gate.release();
    await see(canvasElement, firstCustomer);
    await press(customers, 'Try again');
    await see(customers, metrics.customers.value);
    await seeNoView(customers);
    await see(canvasElement, 'No open returns');
    await expect(revenue).toBeVisible();
  },
});

export const EachCardOnItsOwn = meta.story({
  beforeEach: ({ msw }) => msw.use(getOrders(neverAnswers)),
  async play({ canvasElement }) {
    await see(canvasElement, metrics.revenue.value);
    await see(canvasElement, serverProblem);
    await see(canvasElement, 'No open returns');
    await waitFor(() =>
      expect(canvasElement.querySelector('[data-async-view=skeleton]')).toBeVisible(),
    );
  },
});

/** One outage is one notice and one button. */
export const Outage = meta.story({
  beforeEach: ({ msw }) =>
    msw.use(
      getMetric('revenue')(serverError, ok(metrics.revenue)),
      getMetric('returns')(serverError, noOrders),
      getOrders(serverError, someOrders),
    ),
  async play({ canvas, canvasElement }) {
    await see(canvasElement, 'Couldn’t load 4 sections.');
    await expect(canvas.getAllByRole('button', { name: /Try again/ })).toHaveLength(1);
  },
});

export const OutageRecovers = Outage.extend({
  async play({ canvasElement }) {
    await see(canvasElement, 'Couldn’t load 4 sections.');
    await press(canvasElement, 'Try again');
    for (const text of [
      metrics.revenue.value,
      metrics.customers.value,
      'No open returns',
      firstCustomer,
    ])
      await see(canvasElement, text);
  },
});

export const ForcedOffline = meta.story({
  globals: { asyncState: 'offline' },
  play: ({ canvas }) => expect(canvas.getAllByText('You’re offline')).toHaveLength(4),
});
