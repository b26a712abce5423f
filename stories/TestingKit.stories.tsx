import { useQuery } from '@tanstack/react-query';
import { AsyncView } from 'async-state-views';
import { stateStories } from 'async-state-views/testing';
import { StrictMode } from 'react';
import { waitFor, expect } from 'storybook/test';
import preview from '../.storybook/preview.ts';
import { recentOrders, type Order } from '../mocks/data.ts';
import { request } from './demo/api.ts';
import { Card } from './demo/Card.tsx';
import { OrderList } from './demo/OrderList.tsx';

function RecentOrders() {
  const query = useQuery({
    queryKey: ['orders'],
    queryFn: ({ signal }) => request<Order[]>('/api/orders', { signal }),
    refetchOnWindowFocus: true,
  });
  return (
    <Card title="Recent orders">
      <AsyncView query={query} slowAfter={0} showFetching>
        {(orders) => <OrderList data={orders} />}
      </AsyncView>
    </Card>
  );
}

/** One description of the endpoint gives all of these stories, each with its assertions. */
const meta = preview.meta({
  title: 'Testing kit/stateStories',
  component: RecentOrders,
  // It aborts the first request, which must not use up a scripted answer.
  decorators: [
    (Story) => (
      <StrictMode>
        <Story />
      </StrictMode>
    ),
  ],
});
const states = stateStories({ url: '/api/orders', data: recentOrders });

export const Loading = meta.story(states.loading);
export const Success = meta.story(states.success);
export const Empty = meta.story(states.empty);
export const ServerError = meta.story(states.error);
export const NetworkError = meta.story(states.networkError);
export const FailsOnce = meta.story(states.failsOnce);
export const FailsOnRefresh = meta.story(states.failsOnRefresh);

/** The addon's "All states" choice, which the toolbar offers on every story. */
export const AllStates = meta.story({
  globals: { asyncState: 'all' },
  parameters: {
    snapshot: { width: 1000 },
    // Each copy of the story has the same landmark.
    a11y: { config: { rules: [{ id: 'landmark-unique', enabled: false }] } },
  },
  beforeEach: states.success.beforeEach,
  play: ({ canvasElement }) =>
    waitFor(() => {
      const views = [...canvasElement.querySelectorAll<HTMLElement>('[data-async-view]')];
      return expect(views.map(({ dataset }) => dataset.asyncView).join()).toBe(
        'loader,error,empty,error,fetching,notice',
      );
    }),
});
