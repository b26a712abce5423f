import {
  createInfiniteQueryView,
  createQueryView,
  QueryBoundary,
  QueryExtensionsProvider,
  s,
} from 'async-state-views/tanstack';
import { useState } from 'react';
import { Link, MemoryRouter, Route, Routes, useParams, useSearchParams } from 'react-router';
import { expect, userEvent, waitFor } from 'storybook/test';
import preview from '../../.storybook/preview.ts';
import { serverError } from '../../mocks/answers.ts';
import type { Order, OrderPage } from '../../mocks/data.ts';
import {
  getCustomerOrders,
  getOrderPages,
  getOrders,
  newerOrders,
  ordersOfCustomer,
  pageOf,
  someOrders,
} from '../../mocks/handlers.ts';
import { request } from '../demo/api.ts';
import { Card } from '../demo/Card.tsx';
import { OrderList } from '../demo/OrderList.tsx';
import { firstCustomer, press, see, seeNoView, serverProblem } from '../demo/play.ts';

const Orders = createQueryView<[path: string], Order[]>({
  queryFn: ({ queryKey: [path] }) => request(path),
});

const OrderPages = createInfiniteQueryView<[], OrderPage>({
  queryKey: ['order-pages'],
  queryFn: ({ pageParam }) => request(`/api/order-pages?page=${pageParam}`),
  initialPageParam: 1,
  getNextPageParam: ({ page, pageCount }) => (page < pageCount ? page + 1 : undefined),
});

const meta = preview.meta({ title: 'Switch/Query components' });
const list = (orders: Order[]) => <OrderList data={orders} />;

/** The component selects the open orders; the hook counts them all. They share one request. */
export const ListWithSelect = meta.story({
  render: function OpenOrders() {
    const { data: count } = Orders.useQuery(['/api/orders'], { select: (all) => all.length });
    return (
      <Card
        title="Not shipped yet"
        actions={count && <span className="soft">of {count} orders</span>}
      >
        <Orders
          path="/api/orders"
          select={(all) => all.filter(({ status }) => status !== 'Shipped')}
        >
          {list}
        </Orders>
      </Card>
    );
  },
  beforeEach: ({ msw }) => msw.use(getOrders(someOrders)),
  async play({ canvas, canvasElement }) {
    await see(canvasElement, 'of 3 orders');
    await expect(await canvas.findAllByRole('listitem')).toHaveLength(2);
  },
});

export const LoadMore = meta.story({
  render: () => (
    <Card title="All orders">
      <OrderPages select={({ pages }) => pages.flatMap(({ orders }) => orders)}>
        {(orders, query) => (
          <div className="stack">
            <OrderList data={orders} />
            <button
              className="button"
              disabled={!query.hasNextPage}
              onClick={() => query.fetchNextPage()}
            >
              Load more
            </button>
          </div>
        )}
      </OrderPages>
    </Card>
  ),
  beforeEach: ({ msw }) => msw.use(getOrderPages(pageOf(), serverError, pageOf())),
  async play({ canvas, canvasElement }) {
    await press(canvasElement, 'Load more');
    await see(canvasElement, 'Couldn’t load more.');
    await expect(canvas.getAllByRole('listitem')).toHaveLength(3);
    await press(canvasElement, 'Try again');
    await see(canvasElement, 'North Pier Hotel');
    await seeNoView(canvasElement);
  },
});

/** It polls until the new order is there. The list is never replaced by a loader. */
export const Polling = meta.story({
  render: () => (
    <Card title="Live orders">
      <Orders
        path="/api/orders"
        refetchInterval={({ state }) => (state.data?.length ?? 0) < 4 && 700}
      >
        {list}
      </Orders>
    </Card>
  ),
  beforeEach: ({ msw }) => msw.use(getOrders(someOrders, newerOrders)),
  async play({ canvasElement }) {
    const row = await see(canvasElement, firstCustomer);
    await see(canvasElement, 'Juniper Studio');
    await expect(row).toBeVisible();
  },
});

function useRouterExtensions() {
  return { params: useParams(), searchParams: useSearchParams()[0] };
}

function CustomerOrders() {
  const links = (
    <>
      <Link className="button" to="/customers/Alder %26 Finch">
        Alder & Finch
      </Link>
      <Link className="button" to="/customers/Harbour">
        Harbour
      </Link>
      <Link className="button" to="?status=Paid">
        Paid only
      </Link>
    </>
  );
  return (
    <Card title={`Orders of “${useParams().name}”`} actions={links}>
      <Orders
        path={s`/api/customers/${'name'}/orders?status=${'status!All'}`}
        empty="No such orders"
      >
        {list}
      </Orders>
    </Card>
  );
}

/** The route's params and search params fill in the URL, so following a link is the search. */
export const SearchByRoute = meta.story({
  render: () => (
    <MemoryRouter initialEntries={['/customers/Alder %26 Finch']}>
      <QueryExtensionsProvider extensions={useRouterExtensions}>
        <Routes>
          <Route path="/customers/:name" element={<CustomerOrders />} />
        </Routes>
      </QueryExtensionsProvider>
    </MemoryRouter>
  ),
  beforeEach: ({ msw }) => msw.use(getCustomerOrders(ordersOfCustomer)),
  async play({ canvas, canvasElement }) {
    await see(canvasElement, 'Espresso blend, 12 kg');
    await userEvent.click(canvas.getByRole('link', { name: 'Harbour' }));
    await see(canvasElement, 'Harbour Yacht Club');
    await userEvent.click(canvas.getByRole('link', { name: 'Paid only' }));
    await waitFor(() => expect(canvas.getAllByRole('listitem')).toHaveLength(1));
    await see(canvasElement, 'Harbour Books');
  },
});

/** The error is thrown to the boundary. Try again refetches, and another customer clears it. */
export const ThrownToBoundary = meta.story({
  render: function Customers() {
    const [name, setName] = useState('Kiln');
    const tabs = ['Kiln', 'Harbour', 'Maple'].map((tab) => (
      <button key={tab} className="button" aria-pressed={tab === name} onClick={() => setName(tab)}>
        {tab}
      </button>
    ));
    return (
      <Card title="Orders by customer" actions={tabs}>
        <QueryBoundary resetKeys={[name]}>
          <Orders path={`/api/customers/${name}/orders`} throwOnError>
            {list}
          </Orders>
        </QueryBoundary>
      </Card>
    );
  },
  parameters: { snapshot: { expectedLog: /<QueryView> component/ } },
  beforeEach: ({ msw }) =>
    msw.use(getCustomerOrders(serverError, ordersOfCustomer, serverError, ordersOfCustomer)),
  async play({ canvasElement }) {
    await press(canvasElement, 'Try again');
    await see(canvasElement, 'Kiln Street Bakery');
    await press(canvasElement, 'Maple');
    await see(canvasElement, serverProblem);
    await press(canvasElement, 'Harbour');
    await see(canvasElement, 'Harbour Books');
  },
});
