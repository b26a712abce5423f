import { Skeleton } from 'async-state-views';
import type { ReactElement, ReactNode } from 'react';
import type { Order } from '../../mocks/data.ts';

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
    <ul className="rows" aria-hidden>
      {[0, 1, 2].map((row) => (
        <li key={row}>
          <div className="grow">
            <Skeleton lines={2} width="55%" />
          </div>
          <Skeleton width="4em" />
        </li>
      ))}
    </ul>
  );
}

export function OrderTable({ children }: { children: ReactNode }): ReactElement {
  return (
    <table className="table">
      <thead>
        <tr>
          <th>Customer</th>
          <th>Item</th>
          <th className="amount">Total</th>
        </tr>
      </thead>
      <tbody>{children}</tbody>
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
