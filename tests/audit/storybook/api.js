import { graphql, http, HttpResponse } from 'msw';

export const orders = [
  { id: 1042, name: 'Alder & Finch', detail: 'Shipped', amount: 1280 },
  { id: 1043, name: 'Brightwater Studio', detail: 'Packed', amount: 342 },
  { id: 1044, name: 'Copper Kettle Café', detail: 'Paid', amount: 96 },
  { id: 1045, name: 'Dunmore Books', detail: 'Shipped', amount: 615 },
];
export const products = [
  { id: 1, name: 'Walnut desk tray', detail: 'In stock', amount: 48 },
  { id: 2, name: 'Linen notebook', detail: 'Low stock', amount: 18 },
  { id: 3, name: 'Brass page clip', detail: 'In stock', amount: 9 },
];
export const members = [
  { id: 1, name: 'Imogen Hale', detail: 'Owner' },
  { id: 2, name: 'Tomas Reyes', detail: 'Support' },
  { id: 3, name: 'Priya Nair', detail: 'Finance' },
];
const account = { id: 7, name: 'Imogen Hale', plan: 'Studio plan', balance: 420, seats: 3 };

const get = (path, body) => http.get(path, () => HttpResponse.json(body));
const query = (name, data) => graphql.query(name, () => HttpResponse.json({ data }));
const typed = (__typename, rows) => rows.map((row) => ({ __typename, ...row }));

export const handlers = [
  get('/api/orders', orders),
  get('/api/products', { items: products, total: products.length }),
  get('/api/members', members),
  get('/api/account', account),
  get('/api/offer', { id: 1, text: 'Free shipping until Friday' }),
  query('Orders', { orders: typed('Order', orders) }),
  query('Members', { members: typed('Member', members) }),
  query('Account', { account: { __typename: 'Account', ...account } }),
];
