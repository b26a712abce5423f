import { keepPreviousData, useInfiniteQuery, useQuery } from '@tanstack/react-query';
import { AsyncView } from 'async-state-views';
import { useState } from 'react';
import { expect, userEvent, waitFor } from 'storybook/test';
import preview from '../../.storybook/preview.ts';
import {
  createGate,
  networkFailure,
  neverAnswers,
  notFound,
  problem,
  serverError,
} from '../../mocks/answers.ts';
import type { Order, OrderPage } from '../../mocks/data.ts';
import {
  createOrder,
  failsOnce,
  failsOnRefresh,
  getOrderPages,
  getOrders,
  newerOrders,
  noOrders,
  pageOf,
  postOrder,
  someOrders,
} from '../../mocks/handlers.ts';
import { ordersOptions, request } from '../demo/api.ts';
import { Card } from '../demo/Card.tsx';
import { ConnectionSwitch, startOnline } from '../demo/connection.tsx';
import { NewOrderForm } from '../demo/NewOrderForm.tsx';
import { OrderList } from '../demo/OrderList.tsx';
import {
  firstCustomer,
  inOwnFrame,
  press,
  see,
  seeNoView,
  seeProgress,
  serverProblem,
} from '../demo/play.ts';

interface OrdersProps {
  showFetching?: boolean | 'replace';
  size?: 'inline' | 'section' | 'page';
  label?: string;
  delay?: number;
  minDuration?: number;
  slowAfter?: number;
}

function Orders(options: OrdersProps) {
  const query = useQuery(ordersOptions);
  return (
    <Card title="Recent orders" onRefresh={query.refetch} actions={<ConnectionSwitch />}>
      <AsyncView query={query} {...options}>
        {(orders) => <OrderList data={orders} />}
      </AsyncView>
    </Card>
  );
}

const meta = preview.meta({
  title: 'Switch/AsyncView',
  component: Orders,
  args: {
    label: 'orders',
    size: 'section',
    showFetching: true,
    delay: 200,
    minDuration: 0,
    slowAfter: 0,
  },
  argTypes: {
    size: { control: 'inline-radio', options: ['inline', 'section', 'page'] },
    showFetching: { control: 'inline-radio', options: [false, true, 'replace'] },
  },
  parameters: inOwnFrame,
  beforeEach: () => startOnline(true),
});

const gate = createGate();

/** The loader gives way to the children. Press Refresh to see a new order come in. */
export const Success = meta.story({
  beforeEach: ({ msw }) => msw.use(getOrders(gate.hold(someOrders), newerOrders)),
  async play({ canvasElement }) {
    await seeProgress(canvasElement, 'Loading orders…');
    gate.release();
    await see(canvasElement, firstCustomer);
    await seeNoView(canvasElement);
  },
});

export const Loading = meta.story({
  beforeEach: ({ msw }) => msw.use(getOrders(neverAnswers)),
  play: ({ canvasElement }) => seeProgress(canvasElement, 'Loading orders…'),
});

export const SlowLoading = meta.story({
  args: { slowAfter: 600 },
  beforeEach: ({ msw }) => msw.use(getOrders(neverAnswers)),
  play: async ({ canvasElement }) =>
    void (await see(canvasElement, 'This is taking longer than usual.')),
});

export const Empty = meta.story({
  beforeEach: ({ msw }) => msw.use(getOrders(noOrders, someOrders)),
  play: async ({ canvasElement }) => void (await see(canvasElement, 'Nothing here yet')),
});

/** The server fails once, so Try again will work. */
export const ServerError = meta.story({
  beforeEach: ({ msw }) => msw.use(failsOnce()),
  async play({ canvas, canvasElement }) {
    await see(canvasElement, serverProblem);
    await expect(canvas.getByText(/connection pool/)).not.toBeVisible();
  },
});

/** Asking again cannot help, so there is no retry. The server's own sentence is shown. */
export const NotFound = meta.story({
  beforeEach: ({ msw }) => msw.use(getOrders(notFound)),
  async play({ canvas, canvasElement }) {
    await see(canvasElement, 'This order list was deleted.');
    await expect(canvas.queryByRole('button', { name: 'Try again' })).toBeNull();
  },
});

export const NetworkFailure = meta.story({
  beforeEach: ({ msw }) => msw.use(getOrders(networkFailure, someOrders)),
  play: async ({ canvasElement }) => void (await see(canvasElement, 'Can’t reach the server')),
});

/** The panel stays up, and its button keeps the focus. */
export const Retrying = meta.story({
  beforeEach: ({ msw }) => msw.use(getOrders(serverError, neverAnswers)),
  async play({ canvasElement }) {
    const button = await press(canvasElement, 'Try again');
    await waitFor(() => expect(button).toHaveAttribute('aria-disabled', 'true'));
    await expect(button).toHaveFocus();
  },
});

/** The focus moves from the button to the content that took its place. */
export const RetryRecovers = meta.story({
  beforeEach: ({ msw }) => msw.use(failsOnce()),
  async play({ canvas, canvasElement }) {
    await press(canvasElement, 'Try again');
    await see(canvasElement, firstCustomer);
    await expect(canvas.getByRole('list')).toHaveFocus();
  },
});

/** Press Go online, and it loads by itself. */
export const Offline = meta.story({
  beforeEach({ msw }) {
    msw.use(getOrders(someOrders));
    return startOnline(false);
  },
  async play({ canvas, canvasElement }) {
    await see(canvasElement, 'You’re offline');
    await expect(canvas.queryByRole('progressbar')).toBeNull();
  },
});

export const Reconnects = Offline.extend({
  async play({ canvasElement }) {
    await see(canvasElement, 'You’re offline');
    await press(canvasElement, 'Go online');
    await see(canvasElement, firstCustomer);
  },
});

function Search({ initialSearch = '' }: { initialSearch?: string }) {
  const [search, setSearch] = useState(initialSearch);
  const query = useQuery({
    queryKey: ['orders', search],
    queryFn: () => request<Order[]>(`/api/orders?${new URLSearchParams({ search })}`),
    enabled: search !== '',
    placeholderData: search ? keepPreviousData : undefined,
  });
  const input = (
    <input
      className="input"
      aria-label="Customer"
      value={search}
      onChange={(event) => setSearch(event.target.value)}
    />
  );
  return (
    <Card title="Find an order" actions={input}>
      <AsyncView
        query={query}
        slowAfter={0}
        idle={<p className="soft">Type a customer’s name.</p>}
        componentProps={{ Empty: { kind: 'no-results' } }}
      >
        {(orders) => <OrderList data={orders} />}
      </AsyncView>
    </Card>
  );
}

/** A disabled query is idle, not loading. It shows nothing unless there is an `idle` slot. */
export const Idle = meta.story({
  render: () => <Search />,
  beforeEach: ({ msw }) => msw.use(getOrders(someOrders)),
  async play({ canvasElement }) {
    await see(canvasElement, 'Type a customer’s name.');
    await seeNoView(canvasElement);
  },
});

/** The last search found nothing. That says nothing about this one, so the loader shows. */
export const EmptyPlaceholder = meta.story({
  render: () => <Search initialSearch="Alde" />,
  beforeEach: ({ msw }) => msw.use(getOrders(noOrders, neverAnswers)),
  async play({ canvas, canvasElement }) {
    await see(canvasElement, 'No results');
    await userEvent.type(canvas.getByRole('textbox'), 'r');
    await expect(canvas.queryByText('No results')).toBeNull();
    await seeProgress(canvasElement, 'Loading…');
  },
});

/** The content stays, under a bar that takes no space. */
export const Refreshing = meta.story({
  beforeEach: ({ msw }) => msw.use(getOrders(someOrders, neverAnswers)),
  async play({ canvasElement }) {
    const row = await see(canvasElement, firstCustomer);
    await press(canvasElement, 'Refresh');
    await seeProgress(canvasElement, 'Refreshing…');
    await expect(row).toBeVisible();
  },
});

export const FailedRefresh = meta.story({
  beforeEach: ({ msw }) => msw.use(failsOnRefresh()),
  async play({ canvasElement }) {
    const row = await see(canvasElement, firstCustomer);
    await press(canvasElement, 'Refresh');
    await see(canvasElement, /Couldn’t refresh/);
    await expect(row).toBeVisible();
  },
});

export const RefreshWhileOffline = meta.story({
  beforeEach: ({ msw }) => msw.use(getOrders(someOrders, newerOrders)),
  async play({ canvasElement }) {
    const row = await see(canvasElement, firstCustomer);
    await press(canvasElement, 'Go offline');
    await press(canvasElement, 'Refresh');
    await see(canvasElement, /Waiting for a connection/);
    await expect(row).toBeVisible();
  },
});

function AllOrders() {
  const query = useInfiniteQuery({
    queryKey: ['order-pages'],
    queryFn: ({ pageParam }) => request<OrderPage>(`/api/order-pages?page=${pageParam}`),
    initialPageParam: 1,
    getNextPageParam: ({ page, pageCount }) => (page < pageCount ? page + 1 : undefined),
  });
  const loadMore = (
    <button className="button" disabled={!query.hasNextPage} onClick={() => query.fetchNextPage()}>
      Load more
    </button>
  );
  return (
    <Card title="All orders" actions={loadMore}>
      <AsyncView query={query} showFetching>
        {({ pages }) => <OrderList data={pages.flatMap(({ orders }) => orders)} />}
      </AsyncView>
    </Card>
  );
}

/** The first page stays, and Try again asks for the second. */
export const FailedNextPage = meta.story({
  render: () => <AllOrders />,
  beforeEach: ({ msw }) => msw.use(getOrderPages(pageOf(), serverError, pageOf())),
  async play({ canvasElement }) {
    const row = await see(canvasElement, firstCustomer);
    await press(canvasElement, 'Load more');
    await see(canvasElement, 'Couldn’t load more.');
    await expect(row).toBeVisible();
  },
});

export const Saving = meta.story({
  render: () => <NewOrderForm />,
  beforeEach: ({ msw }) => msw.use(postOrder(neverAnswers)),
  async play({ canvas, canvasElement }) {
    await userEvent.type(canvas.getByRole('textbox'), 'Juniper Studio');
    await press(canvasElement, 'Save');
    await seeProgress(canvasElement, 'Saving…');
  },
});

/** What was typed stays. Save again, and it works. */
export const FailedSave = meta.story({
  render: () => <NewOrderForm />,
  beforeEach: ({ msw }) =>
    msw.use(postOrder(problem(409, 'This customer has an unpaid order.'), createOrder())),
  async play({ canvas, canvasElement }) {
    const input = canvas.getByRole('textbox');
    await userEvent.type(input, 'Juniper Studio');
    await press(canvasElement, 'Save');
    await see(canvasElement, 'This customer has an unpaid order.');
    await expect(input).toBeInTheDocument();
    await expect(input).toHaveValue('Juniper Studio');
  },
});

/** With `showMutations="replace"` the form is hidden, not unmounted. Dismiss brings it back as it was. */
export const FailedSaveInPlace = FailedSave.extend({
  render: () => <NewOrderForm showMutations="replace" />,
});
