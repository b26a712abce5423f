import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { AsyncView, Empty } from 'async-state-views';
import { useState, type ReactElement } from 'react';
import type { OrderPage } from '../../mocks/data.ts';
import { request } from '../demo/api.ts';
import { Card } from '../demo/Card.tsx';
import { ConnectionSwitch } from '../demo/connection.tsx';
import { NewOrderForm } from '../demo/NewOrderForm.tsx';
import { asRow, orderRows, OrderTable } from '../demo/OrderList.tsx';

export function OrdersScreen(): ReactElement {
  const [{ search, page }, setFilter] = useState({ search: '', page: 1 });
  const query = useQuery({
    queryKey: ['order-pages', search, page],
    queryFn: () =>
      request<OrderPage>(`/api/order-pages?${new URLSearchParams({ search, page: `${page}` })}`),
    placeholderData: keepPreviousData,
  });
  const pageCount = query.data?.pageCount ?? 0;
  const searchFor = (text: string) => setFilter({ search: text, page: 1 });

  const searchBox = (
    <input
      className="input"
      aria-label="Search"
      placeholder="Search customers"
      value={search}
      onChange={(event) => searchFor(event.target.value)}
    />
  );
  const empty = search ? (
    <Empty
      kind="no-results"
      actions={
        <button className="button" onClick={() => searchFor('')}>
          Clear search
        </button>
      }
    />
  ) : (
    <Empty title="No orders yet" description="Create your first order below." />
  );

  return (
    <main className="stack">
      <div className="bar">
        <h1>Orders</h1>
        <ConnectionSwitch />
      </div>
      <Card title="All orders" actions={searchBox}>
        <div className="stack">
          <OrderTable>
            <AsyncView
              query={query}
              label="orders"
              isEmpty={({ orders }) => orders.length === 0}
              empty={empty}
              wrap={asRow}
              showFetching
            >
              {({ orders }) => orderRows(orders)}
            </AsyncView>
          </OrderTable>
          {pageCount > 1 && (
            <nav className="bar" aria-label="Pages">
              <span className="soft grow">
                Page {page} of {pageCount}
              </span>
              <button
                className="button"
                disabled={page === 1}
                onClick={() => setFilter({ search, page: page - 1 })}
              >
                Previous
              </button>
              <button
                className="button"
                disabled={page === pageCount}
                onClick={() => setFilter({ search, page: page + 1 })}
              >
                Next
              </button>
            </nav>
          )}
        </div>
      </Card>
      <NewOrderForm />
    </main>
  );
}
