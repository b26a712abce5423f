import { infiniteQueryOptions, queryOptions } from '@tanstack/react-query';
import type { Order, OrderPage } from '../../mocks/data.ts';

/** Throws the problem+json body of a failed response, which `ErrorPanel` can read. */
export async function request<Body>(url: string, init?: RequestInit): Promise<Body> {
  const response = await fetch(url, init);
  const { status, headers } = response;
  if (!response.ok) throw { status, headers, ...(await response.json()) };
  return status === 204 ? (null as Body) : response.json();
}

export const ordersOptions = queryOptions({
  queryKey: ['orders'],
  queryFn: () => request<Order[]>('/api/orders'),
});

export const orderPagesOptions = (search = '') =>
  infiniteQueryOptions({
    queryKey: ['order-pages', search],
    queryFn: ({ pageParam }) =>
      request<OrderPage>(
        `/api/order-pages?${new URLSearchParams({ search, page: `${pageParam}` })}`,
      ),
    initialPageParam: 1,
    getNextPageParam: ({ page, pageCount }) => (page < pageCount ? page + 1 : undefined),
  });

export const saveOrder = (customer: string): Promise<null> =>
  request('/api/orders', { method: 'POST', body: JSON.stringify({ customer }) });
