import { useQuery } from '@tanstack/react-query';
import { AsyncView } from 'async-state-views';
import { Bar, BarChart, CartesianGrid, ResponsiveContainer, XAxis, YAxis } from 'recharts';
import { expect, userEvent, waitFor } from 'storybook/test';
import preview from '../../.storybook/preview.ts';
import { ok, serverError } from '../../mocks/answers.ts';
import { orders } from '../../mocks/data.ts';
import { getOrders } from '../../mocks/handlers.ts';
import { ordersOptions } from '../demo/api.ts';
import { press, see, seeNoView, serverProblem } from '../demo/play.ts';
import './widgets.css';

const axis = { axisLine: false, tickLine: false, tick: { fill: 'var(--soft-ink)', fontSize: 12 } };

function RevenueCard() {
  const query = useQuery(ordersOptions);
  return (
    <section className="card chart-card" aria-label="Revenue by order">
      <header className="bar">
        <h2>Revenue by order</h2>
        <button className="button" onClick={() => query.refetch()}>
          Refresh
        </button>
      </header>
      <div className="plot">
        <AsyncView query={query} label="revenue">
          {(orders) => (
            <ResponsiveContainer width="100%" height="100%">
              <BarChart data={orders} title="Revenue by order">
                <CartesianGrid vertical={false} stroke="var(--line)" />
                <XAxis dataKey="id" {...axis} />
                <YAxis width={40} {...axis} />
                <Bar dataKey="total" fill="var(--focus)" radius={4} isAnimationActive={false} />
              </BarChart>
            </ResponsiveContainer>
          )}
        </AsyncView>
      </div>
    </section>
  );
}

const meta = preview.meta({
  title: 'Widgets/Recharts',
  render: () => <RevenueCard />,
});

async function findChart(area: HTMLElement): Promise<Element> {
  await waitFor(() => expect(area.querySelector('.recharts-bar-rectangle')).toBeVisible());
  return area.querySelector('.recharts-responsive-container')!;
}

export const Failed = meta.story({
  beforeEach: ({ msw }) => msw.use(getOrders(serverError)),
  async play({ canvas, canvasElement }) {
    await see(canvasElement, serverProblem);
    const card = canvas.getByRole('region');
    await expect(card.scrollHeight).toBe(card.clientHeight);
  },
});

/** The chart fills its card, so the notice floats and the chart stays where it is. */
export const FailedRefresh = meta.story({
  beforeEach: ({ msw }) => msw.use(getOrders(ok(orders), serverError)),
  async play({ canvasElement }) {
    const chart = await findChart(canvasElement);
    const before = chart.getBoundingClientRect().toJSON();
    await press(canvasElement, 'Refresh');
    await see(canvasElement, /Couldn’t refresh/);
    await expect(chart.getBoundingClientRect().toJSON()).toEqual(before);
  },
});

export const RetryByKeyboard = meta.story({
  beforeEach: ({ msw }) => msw.use(getOrders(ok(orders), serverError, ok(orders))),
  async play({ canvasElement }) {
    const chart = await findChart(canvasElement);
    await userEvent.keyboard('{Tab}{Enter}');
    await see(canvasElement, /Couldn’t refresh/);
    await userEvent.keyboard('{Tab}{Enter}');
    await seeNoView(canvasElement);
    await expect(chart).toHaveFocus();
  },
});
