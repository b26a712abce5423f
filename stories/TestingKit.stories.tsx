import { useQuery } from '@tanstack/react-query';
import { AsyncView } from 'async-state-views';
import { stateStories } from 'async-state-views/testing';
import preview from '../.storybook/preview.ts';
import { recentOrders } from '../mocks/data.ts';
import { ordersOptions } from './demo/api.ts';
import { Card } from './demo/Card.tsx';
import { OrderList } from './demo/OrderList.tsx';

function RecentOrders() {
  const query = useQuery({ ...ordersOptions, refetchOnWindowFocus: true });
  return (
    <Card title="Recent orders">
      <AsyncView query={query} slowAfter={0}>
        {(orders) => <OrderList data={orders} />}
      </AsyncView>
    </Card>
  );
}

/** One description of the endpoint gives all of these stories, each with its assertions. */
const meta = preview.meta({ title: 'Testing kit/stateStories', component: RecentOrders });
const states = stateStories({ url: '/api/orders', data: recentOrders });

export const Loading = meta.story(states.loading);
export const Success = meta.story(states.success);
export const Empty = meta.story(states.empty);
export const ServerError = meta.story(states.error);
export const NetworkError = meta.story(states.networkError);
export const FailsOnce = meta.story(states.failsOnce);
export const FailsOnRefresh = meta.story(states.failsOnRefresh);
