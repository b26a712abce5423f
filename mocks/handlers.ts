// The API of a small coffee wholesaler. Each endpoint takes the answers that it will give in turn.
import { http, HttpResponse, type HttpHandler } from 'msw';
import { inTurn, ok, serverError, type Answer } from './answers.ts';
import { newestOrder, orders, recentOrders, type Order, type OrderPage } from './data.ts';

type Endpoint = (...answers: Parameters<typeof inTurn>) => HttpHandler;

const endpoint =
  (method: 'get' | 'post', path: string): Endpoint =>
  (...answers) =>
    http[method](path, inTurn(...answers));

export const getOrders = endpoint('get', '/api/orders');
export const postOrder = endpoint('post', '/api/orders');
export const getOrderPages = endpoint('get', '/api/order-pages');
export const getCustomerOrders = endpoint('get', '/api/customers/:name/orders');
export const getChat = endpoint('get', '/api/chat');
export const getChatPage = endpoint('get', '/api/chat/:page');
export const postGraphQL = endpoint('post', '/api/graphql');
export const getMetric = (name: string): Endpoint => endpoint('get', `/api/metrics/${name}`);
export const getDelivery = (id: number): Endpoint => endpoint('get', `/api/orders/${id}/delivery`);

export const someOrders = ok(recentOrders);
export const newerOrders = ok([newestOrder, ...recentOrders]);
export const noOrders = ok([]);

export const failsOnce = (): HttpHandler => getOrders(serverError, someOrders);
export const failsOnRefresh = (): HttpHandler => getOrders(someOrders, serverError, newerOrders);

const pageSize = 3;

/** Answers `?search=…&page=…` from a list, which `createOrder` may add to. */
export const pageOf =
  (list: Order[] = orders): Answer =>
  ({ request }) => {
    const { searchParams } = new URL(request.url);
    const page = Number(searchParams.get('page') ?? 1);
    const search = searchParams.get('search')?.toLowerCase() ?? '';
    const found = list.filter(({ customer }) => customer.toLowerCase().includes(search));

    return HttpResponse.json<OrderPage>({
      orders: found.slice((page - 1) * pageSize, page * pageSize),
      page,
      pageCount: Math.ceil(found.length / pageSize),
    });
  };

export const createOrder =
  (list: Order[] = []): Answer =>
  async ({ request }) => {
    const { customer } = (await request.json()) as Pick<Order, 'customer'>;
    list.unshift({ ...newestOrder, id: newestOrder.id + list.length, customer });
    return new HttpResponse(null, { status: 204 });
  };

/** Answers `/api/customers/:name/orders?status=…`. */
export const ordersOfCustomer: Answer = ({ request }) => {
  const { pathname, searchParams } = new URL(request.url);
  const name = decodeURIComponent(pathname.split('/')[3] ?? '');
  const status = searchParams.get('status');
  return HttpResponse.json(
    orders.filter(
      (order) => order.customer.startsWith(name) && [order.status, 'All'].includes(status ?? 'All'),
    ),
  );
};

const typedOrders = recentOrders.map((order) => ({ __typename: 'Order', ...order }));

export const graphqlOrders = ok({ data: { orders: typedOrders, stock: 120 } });
export const graphqlPartial = ok({
  data: { orders: typedOrders, stock: null },
  errors: [{ message: 'Stock levels are unavailable.', path: ['stock'] }],
});
