import { keepPreviousData, useInfiniteQuery } from '@tanstack/react-query';
import { AsyncView, Empty, LoadMore, Skeleton } from 'async-state-views';
import { useState, type ReactElement } from 'react';
import { recentOrders } from '../../mocks/data.ts';
import { orderPagesOptions } from '../demo/api.ts';
import { Card } from '../demo/Card.tsx';
import { ConnectionSwitch } from '../demo/connection.tsx';
import { NewOrderForm } from '../demo/NewOrderForm.tsx';
import { asRow, orderRows, OrderTable } from '../demo/OrderList.tsx';

export function OrdersScreen(): ReactElement {
  const [search, searchFor] = useState('');
  const query = useInfiniteQuery({
    ...orderPagesOptions(search),
    placeholderData: keepPreviousData,
  });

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
              isEmpty={({ pages }) => pages[0]?.orders.length === 0}
              loading={<Skeleton>{orderRows(recentOrders)}</Skeleton>}
              empty={empty}
              wrap={(view, { name }) => (name === 'loading' ? view : asRow(view))}
              dim="previous"
              showFetching
            >
              {({ pages }) => orderRows(pages.flatMap(({ orders }) => orders))}
            </AsyncView>
          </OrderTable>
          <LoadMore query={query} />
        </div>
      </Card>
      <NewOrderForm />
    </main>
  );
}
