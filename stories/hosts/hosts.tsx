// The places where products put a view. The stories show them, and the browser tests measure them.
import { AsyncView, Skeleton, type AsyncResult, type AsyncViewOptions } from 'async-state-views';
import type { ReactElement } from 'react';
import { orders as sample, type Order } from '../../mocks/data.ts';
import { asRow, OrderList, orderRows, OrderTable } from '../demo/OrderList.tsx';
import './hosts.css';

export type HostProps = AsyncViewOptions & {
  query: AsyncResult<Order[]>;
  mutations: Record<string, AsyncResult<unknown>>;
};

function Figure({ className, ...view }: HostProps & { className: string }): ReactElement {
  return (
    <div className={className} data-host>
      <h2>Revenue</h2>
      <AsyncView {...view}>
        {(orders) => (
          <p className="figure">
            ${Math.round(orders.reduce((sum, { total }) => sum + total, 0)).toLocaleString('en')}
          </p>
        )}
      </AsyncView>
    </div>
  );
}

function Tiles({ className, ...view }: HostProps & { className: string }): ReactElement {
  return (
    <div className={className} data-host>
      <AsyncView {...view}>
        {(orders) =>
          orders.slice(0, 3).map(({ id, customer, total }) => (
            <div key={id} className="card">
              <p className="soft">{customer}</p>
              <p className="figure">${Math.round(total)}</p>
            </div>
          ))
        }
      </AsyncView>
    </div>
  );
}

function Names({ className, ...view }: HostProps & { className: string }): ReactElement {
  return (
    <ul className={className} data-host>
      <AsyncView {...view} wrap={(state) => <li>{state}</li>}>
        {(orders) => orders.slice(0, 4).map(({ id, customer }) => <li key={id}>{customer}</li>)}
      </AsyncView>
    </ul>
  );
}

const repeat = (orders: Order[], count: number): Order[] =>
  Array.from({ length: count }, (_, id) => ({ ...orders[id % orders.length]!, id }));

function List({
  className,
  count,
  ...view
}: HostProps & { className: string; count: number }): ReactElement {
  return (
    <div className={className} data-host tabIndex={className.includes('pane') ? 0 : undefined}>
      <AsyncView {...view}>{(orders) => <OrderList data={repeat(orders, count)} />}</AsyncView>
    </div>
  );
}

function Table({ count, ...view }: HostProps & { count: number }): ReactElement {
  return (
    <div className="card striped">
      <OrderTable>
        <AsyncView
          {...view}
          loading={<Skeleton>{orderRows(repeat(sample, count))}</Skeleton>}
          wrap={(state, { name }) => (name === 'loading' ? state : asRow(state))}
        >
          {(orders) => orderRows(repeat(orders, count))}
        </AsyncView>
      </OrderTable>
    </div>
  );
}

export const hosts = {
  smallCard: (view) => <Figure className="card small" {...view} />,
  fixedCard: (view) => <Figure className="card small fixed" {...view} />,
  wideFixedCard: (view) => <Figure className="card fixed" {...view} />,
  flexRow: (view) => <Tiles className="tiles" {...view} />,
  grid: (view) => <Tiles className="tiles as-grid" {...view} />,
  stripedTable: (view) => <Table count={4} {...view} />,
  sidebar: (view) => (
    <div className="sidebar">
      <h2>Customers</h2>
      <Names className="names" {...view} />
    </div>
  ),
  comboboxPopup: (view) => (
    <div className="combobox">
      <input className="input" aria-label="Customer" defaultValue="a" />
      <Names className="names popup" {...view} />
    </div>
  ),
  dialog: (view) => (
    <dialog open className="card" aria-label="Orders">
      <h2>Orders</h2>
      <List className="body" count={2} {...view} />
    </dialog>
  ),
  scrollingPane: (view) => <List className="card pane" count={20} {...view} />,
  longPage: (view) => <List className="card" count={100} {...view} />,
  longTable: (view) => (
    <div className="spaced">
      <Table count={100} {...view} />
    </div>
  ),
  phone: (view) => (
    <div className="phone">
      <List className="body" count={2} {...view} />
    </div>
  ),
} satisfies Record<string, (view: HostProps) => ReactElement>;
