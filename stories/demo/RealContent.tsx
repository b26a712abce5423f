import type { ReactElement } from 'react';
import { recentOrders } from '../../mocks/data.ts';
import { OrderList, orderRows, OrderTable } from './OrderList.tsx';

const picture = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 10"><path fill="#e9c9a1" d="M0 0h40v10H0z"/><circle cx="20" cy="9" r="7" fill="#7a4a2b"/></svg>',
)}`;

function Product(): ReactElement {
  return (
    <div className="stack">
      <img src={picture} alt="" width={400} height={100} className="picture" />
      <div className="bar">
        <span className="avatar">EB</span>
        <div className="grow">
          <h2>Espresso blend</h2>
          <p className="soft">Brazil and Ethiopia</p>
        </div>
        <span className="badge">In stock</span>
      </div>
      <p>
        A sweet, <strong>full-bodied</strong> roast with notes of cocoa and ripe cherry, made to
        stand up to milk. <a href="#more">Read more</a>
      </p>
    </div>
  );
}

function Form(): ReactElement {
  return (
    <form className="stack">
      <label className="field">
        Customer <input className="input" defaultValue="Harbour Books" />
      </label>
      <label>
        <input type="checkbox" defaultChecked /> Send a receipt
      </label>
      <p>
        <button className="button primary" type="button">
          Save
        </button>{' '}
        <button className="button" type="button">
          Cancel
        </button>
      </p>
    </form>
  );
}

/** Components that know nothing of `Skeleton`, but for the table's head, which asks to be kept. */
export const realContent = {
  card: <Product />,
  list: <OrderList data={recentOrders} />,
  table: <OrderTable>{orderRows(recentOrders)}</OrderTable>,
  form: <Form />,
};
