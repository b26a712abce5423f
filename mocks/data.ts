export interface Order {
  id: number;
  customer: string;
  item: string;
  total: number;
  status: 'Paid' | 'Shipped' | 'Pending';
}

export interface OrderPage {
  orders: Order[];
  page: number;
  pageCount: number;
}

export interface Metric {
  value: string;
  note: string;
}

export const orders: Order[] = [
  {
    id: 1042,
    customer: 'Alder & Finch',
    item: 'Espresso blend, 12 kg',
    total: 348,
    status: 'Pending',
  },
  { id: 1041, customer: 'Harbour Books', item: 'Filter roast, 4 kg', total: 126, status: 'Paid' },
  {
    id: 1040,
    customer: 'Kiln Street Bakery',
    item: 'House decaf, 6 kg',
    total: 189.5,
    status: 'Shipped',
  },
  {
    id: 1039,
    customer: 'North Pier Hotel',
    item: 'Espresso blend, 30 kg',
    total: 840,
    status: 'Shipped',
  },
  { id: 1038, customer: 'Little Fern Café', item: 'Cold brew kit', total: 74.9, status: 'Paid' },
  {
    id: 1037,
    customer: 'Harbour Yacht Club',
    item: 'Filter roast, 8 kg',
    total: 244,
    status: 'Shipped',
  },
  { id: 1036, customer: 'Maple Row Deli', item: 'House decaf, 2 kg', total: 66, status: 'Shipped' },
];

export const recentOrders = orders.slice(0, 3);

export const newestOrder: Order = {
  id: 1043,
  customer: 'Juniper Studio',
  item: 'Single origin, 3 kg',
  total: 112,
  status: 'Pending',
};

export const metrics = {
  revenue: { value: '$18,420', note: '12% more than last month' },
  customers: { value: '214', note: '9 joined this week' },
} satisfies Record<string, Metric>;

/** Two pages of one conversation, the earlier first. */
export const chat = [
  [
    'Hello! Do you deliver on Saturdays?',
    'We do, until noon.',
    'Then we would like to order.',
    'Gladly. What can we bring you?',
  ],
  [
    'Four kilos of the filter roast, please.',
    'Whole beans, as last time?',
    'Yes, and a box of filters.',
    'Done. It ships on Friday.',
    'Wonderful, thank you.',
    'Any time.',
  ],
] as const;
