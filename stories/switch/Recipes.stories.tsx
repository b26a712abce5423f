import { useQuery } from '@tanstack/react-query';
import { AsyncView } from 'async-state-views';
import { expect, within } from 'storybook/test';
import preview from '../../.storybook/preview.ts';
import { createGate, neverAnswers, ok, serverError } from '../../mocks/answers.ts';
import { recentOrders, type Metric } from '../../mocks/data.ts';
import {
  failsOnce,
  getDelivery,
  getMetric,
  getOrders,
  noOrders,
  someOrders,
} from '../../mocks/handlers.ts';
import { ordersOptions, request } from '../demo/api.ts';
import { Card } from '../demo/Card.tsx';
import { asRow, OrderList, OrderListSkeleton, orderRows, OrderTable } from '../demo/OrderList.tsx';
import { orderStates, see, seeNoView, seeProgress, serverProblem } from '../demo/play.ts';

const meta = preview.meta({ title: 'Switch/Recipes' });
const gate = createGate();

function useDelivery(orderId: number | undefined) {
  return useQuery({
    queryKey: ['delivery', orderId],
    queryFn: () => request<string | null>(`/api/orders/${orderId}/delivery`),
    enabled: orderId !== undefined,
  });
}

function NextDelivery() {
  const orders = useQuery(ordersOptions);
  const delivery = useDelivery(orders.data?.[0]?.id);
  return (
    <Card title="Next delivery">
      <AsyncView queries={{ orders, delivery }} empty="No delivery planned">
        {({ orders: [order], delivery: day }) => (
          <p>
            {order?.customer}: {day}
          </p>
        )}
      </AsyncView>
    </Card>
  );
}

/** One loader covers both requests. */
export const DependentQueries = meta.story({
  render: () => <NextDelivery />,
  beforeEach: ({ msw }) =>
    msw.use(getOrders(someOrders), getDelivery(1042)(gate.hold(ok('Tuesday morning')))),
  async play({ canvasElement }) {
    await seeProgress(canvasElement, 'Loading…');
    gate.release();
    await see(canvasElement, 'Alder & Finch: Tuesday morning');
  },
});

/** The first answer is empty, so the second query never starts. That is Empty, not a loader. */
export const DependentOnNothing = meta.story({
  render: () => <NextDelivery />,
  beforeEach: ({ msw }) => msw.use(getOrders(noOrders)),
  play: async ({ canvasElement }) => void (await see(canvasElement, 'No delivery planned')),
});

/** The revenue fails, and the orders show all the same. */
export const OptionalQuery = meta.story({
  render: function OrdersWithRevenue() {
    const revenue = useQuery({
      queryKey: ['revenue'],
      queryFn: () => request<Metric>('/api/metrics/revenue'),
    });
    return (
      <Card title="Recent orders">
        <AsyncView query={useQuery(ordersOptions)} optional={{ revenue }}>
          {(orders, { optional, errors }) => (
            <div className="stack">
              <OrderList data={orders} />
              <p className="soft">
                Revenue this month:{' '}
                {optional.revenue?.value ?? (errors.length > 0 ? 'unavailable' : '…')}
              </p>
            </div>
          )}
        </AsyncView>
      </Card>
    );
  },
  beforeEach: ({ msw }) => msw.use(getOrders(someOrders), getMetric('revenue')(serverError)),
  async play({ canvasElement }) {
    await see(canvasElement, 'Revenue this month: unavailable');
    await seeNoView(canvasElement);
  },
});

function Delivery({ orderId }: { orderId: number }) {
  return (
    <AsyncView
      query={useDelivery(orderId)}
      size="inline"
      slowAfter={0}
      componentProps={{ ErrorPanel: { description: null } }}
    >
      {(day) => day}
    </AsyncView>
  );
}

/** Each row loads, fails and recovers by itself. */
export const InlineInAList = meta.story({
  render: () => (
    <Card title="Deliveries">
      <ul className="rows">
        {recentOrders.map(({ id, customer }) => (
          <li key={id}>
            <strong className="grow">{customer}</strong>
            <p>
              <Delivery orderId={id} />
            </p>
          </li>
        ))}
      </ul>
    </Card>
  ),
  beforeEach: ({ msw }) =>
    msw.use(
      getDelivery(1042)(ok('Tuesday morning')),
      getDelivery(1041)(neverAnswers),
      getDelivery(1040)(serverError, ok('Friday')),
    ),
  async play({ canvas }) {
    const [first, second, third] = canvas.getAllByRole('listitem');
    await see(first!, 'Tuesday morning');
    await seeProgress(second!, 'Loading…');
    await see(third!, serverProblem);
  },
});

/** `wrap` makes a row of each view, so the header stays and the HTML is valid. */
export const InATable = meta.story({
  render: function Table() {
    return (
      <Card title="Recent orders">
        <OrderTable>
          <AsyncView query={useQuery(ordersOptions)} wrap={asRow}>
            {orderRows}
          </AsyncView>
        </OrderTable>
      </Card>
    );
  },
  beforeEach: ({ msw }) => msw.use(failsOnce()),
  async play({ canvas, canvasElement }) {
    await see(canvasElement, serverProblem);
    await expect(within(canvas.getByRole('cell')).getByRole('button')).toBeVisible();
  },
});

export const SkeletonWhileLoading = meta.story({
  render: function Orders() {
    return (
      <Card title="Recent orders">
        <AsyncView query={useQuery(ordersOptions)} loading={<OrderListSkeleton />}>
          {(orders) => <OrderList data={orders} />}
        </AsyncView>
      </Card>
    );
  },
  ...orderStates.loading,
});
