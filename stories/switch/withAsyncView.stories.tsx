import { useQuery } from '@tanstack/react-query';
import { withAsyncView } from 'async-state-views';
import preview from '../../.storybook/preview.ts';
import { ordersOptions } from '../demo/api.ts';
import { Card } from '../demo/Card.tsx';
import { OrderList } from '../demo/OrderList.tsx';
import { inOwnFrame, orderStates } from '../demo/play.ts';

const AsyncOrderList = withAsyncView(OrderList, { label: 'orders' });

const meta = preview.meta({
  title: 'Switch/withAsyncView',
  parameters: inOwnFrame,
});

export const RetryRecovers = meta.story({
  render: function Orders() {
    const query = useQuery(ordersOptions);
    return (
      <Card title="Recent orders" onRefresh={query.refetch}>
        <AsyncOrderList query={query} view={{ showFetching: true }} />
      </Card>
    );
  },
  ...orderStates.failsOnce,
});
