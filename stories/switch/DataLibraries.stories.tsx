import { ApolloClient, gql, HttpLink, InMemoryCache, type TypedDocumentNode } from '@apollo/client';
import { ApolloProvider, useQuery as useApolloQuery } from '@apollo/client/react';
import { ApiProvider, createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react';
import { useQuery } from '@tanstack/react-query';
import { AsyncView } from 'async-state-views';
import { useState } from 'react';
import { expect } from 'storybook/test';
import useSWR, { SWRConfig } from 'swr';
import * as urql from 'urql';
import preview from '../../.storybook/preview.ts';
import { serverError } from '../../mocks/answers.ts';
import type { Order } from '../../mocks/data.ts';
import {
  getOrders,
  graphqlOrders,
  graphqlPartial,
  postGraphQL,
  someOrders,
} from '../../mocks/handlers.ts';
import { ordersOptions, request } from '../demo/api.ts';
import { Card } from '../demo/Card.tsx';
import { OrderList } from '../demo/OrderList.tsx';
import { firstCustomer, press, see, serverProblem } from '../demo/play.ts';

/** The same life in each library: a failure, a retry that works, and a refresh that fails. */
const meta = preview.meta({
  title: 'Switch/Data libraries',
  beforeEach: ({ msw }) =>
    msw.use(
      getOrders(serverError, someOrders, serverError, someOrders),
      postGraphQL(serverError, graphqlOrders, serverError, graphqlOrders),
    ),
  async play({ canvasElement }) {
    await see(canvasElement, serverProblem);
    await press(canvasElement, 'Try again');
    const row = await see(canvasElement, firstCustomer);
    await press(canvasElement, 'Refresh');
    await see(canvasElement, /Couldn’t refresh/);
    await expect(row).toBeVisible();
  },
});

export const TanStackQuery = meta.story({
  name: 'TanStack Query',
  render: function Orders() {
    const query = useQuery(ordersOptions);
    return (
      <Card title="Orders from TanStack Query" onRefresh={query.refetch}>
        <AsyncView query={query}>{(orders) => <OrderList data={orders} />}</AsyncView>
      </Card>
    );
  },
});

function SwrOrders() {
  const query = useSWR('/api/orders', (url) => request<Order[]>(url));
  return (
    <Card title="Orders from SWR" onRefresh={query.mutate}>
      <AsyncView query={query}>{(orders) => <OrderList data={orders} />}</AsyncView>
    </Card>
  );
}

export const Swr = meta.story({
  name: 'SWR',
  render: () => (
    <SWRConfig
      value={{ provider: () => new Map(), shouldRetryOnError: false, revalidateOnFocus: false }}
    >
      <SwrOrders />
    </SWRConfig>
  ),
});

const shopApi = createApi({
  baseQuery: fetchBaseQuery({ baseUrl: '/api' }),
  endpoints: (build) => ({ orders: build.query<Order[], void>({ query: () => '/orders' }) }),
});

function RtkOrders() {
  const query = shopApi.useOrdersQuery();
  return (
    <Card title="Orders from RTK Query" onRefresh={query.refetch}>
      <AsyncView query={query}>{(orders) => <OrderList data={orders} />}</AsyncView>
    </Card>
  );
}

export const RtkQuery = meta.story({
  name: 'RTK Query',
  render: () => (
    <ApiProvider api={shopApi}>
      <RtkOrders />
    </ApiProvider>
  ),
});

const ordersDocument: TypedDocumentNode<
  { orders: Order[]; stock: number | null },
  Record<string, never>
> = gql`
  query Orders {
    orders {
      id
      customer
      item
      total
      status
    }
    stock
  }
`;

function ApolloOrders() {
  const query = useApolloQuery(ordersDocument);
  return (
    <Card title="Orders from Apollo Client" onRefresh={() => query.refetch().catch(() => {})}>
      <AsyncView query={query}>{({ orders }) => <OrderList data={orders} />}</AsyncView>
    </Card>
  );
}

export const Apollo = meta.story({
  name: 'Apollo Client',
  render: function App() {
    const [client] = useState(
      () =>
        new ApolloClient({
          cache: new InMemoryCache(),
          link: new HttpLink({ uri: '/api/graphql' }),
          devtools: { enabled: false },
        }),
    );
    return (
      <ApolloProvider client={client}>
        <ApolloOrders />
      </ApolloProvider>
    );
  },
});

function UrqlOrders() {
  const query = urql.useQuery({ query: ordersDocument });
  return (
    <Card title="Orders from urql" onRefresh={() => query[1]({ requestPolicy: 'network-only' })}>
      <AsyncView query={query}>{({ orders }) => <OrderList data={orders} />}</AsyncView>
    </Card>
  );
}

export const Urql = meta.story({
  name: 'urql',
  render: function App() {
    const [client] = useState(
      () =>
        new urql.Client({
          url: '/api/graphql',
          exchanges: [urql.cacheExchange, urql.fetchExchange],
          preferGetMethod: false,
        }),
    );
    return (
      <urql.Provider value={client}>
        <UrqlOrders />
      </urql.Provider>
    );
  },
});

/** Data and errors arrive together: the data shows, with a notice. */
export const PartialGraphQL = Urql.extend({
  name: 'Partial GraphQL data',
  beforeEach: ({ msw }) => msw.use(postGraphQL(graphqlPartial, graphqlOrders)),
  async play({ canvasElement }) {
    await see(canvasElement, firstCustomer);
    await see(canvasElement, 'Stock levels are unavailable.');
  },
});
