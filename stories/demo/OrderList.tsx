import { Skeleton } from 'async-state-views';
import type { ReactElement, ReactNode } from 'react';
import { recentOrders, type Order } from '../../mocks/data.ts';

const dollars = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' });

export function OrderList({ data }: { data: readonly Order[] }): ReactElement {
  return (
    <ul className="rows">
      {data.map((order) => (
        <li key={order.id}>
          <div className="grow">
            <strong>{order.customer}</strong>
            <span className="soft">{order.item}</span>
          </div>
          <span className="badge">{order.status}</span>
          <span className="amount">{dollars.format(order.total)}</span>
        </li>
      ))}
    </ul>
  );
}

export function OrderListSkeleton(): ReactElement {
  return (
    <Skeleton>
      <OrderList data={recentOrders} />
    </Skeleton>
  );
}

export function OrderTable({ children }: { children: ReactNode }): ReactElement {
  return (
    <table className="table">
      <thead data-skeleton="keep">
        <tr>
          <th>Customer</th>
          <th>Item</th>
          <th className="amount">Total</th>
        </tr>
      </thead>
      <tbody data-host>{children}</tbody>
    </table>
  );
}

export function orderRows(orders: readonly Order[]): ReactElement[] {
  return orders.map((order) => (
    <tr key={order.id}>
      <td>{order.customer}</td>
      <td className="soft">{order.item}</td>
      <td className="amount">{dollars.format(order.total)}</td>
    </tr>
  ));
}

export function asRow(view: ReactNode): ReactElement {
  return (
    <tr>
      <td colSpan={3}>{view}</td>
    </tr>
  );
}
