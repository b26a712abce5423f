import { useQueryErrorResetBoundary, useSuspenseQuery } from '@tanstack/react-query';
import { AsyncBoundary } from 'async-state-views';
import preview from '../../.storybook/preview.ts';
import { ordersOptions } from '../demo/api.ts';
import { Card } from '../demo/Card.tsx';
import { OrderList } from '../demo/OrderList.tsx';
import { inOwnFrame, orderStates } from '../demo/play.ts';

function Orders() {
  return <OrderList data={useSuspenseQuery(ordersOptions).data} />;
}

const meta = preview.meta({
  title: 'Switch/AsyncBoundary',
  component: AsyncBoundary,
  tags: ['autodocs'],
  args: { label: 'orders', slowAfter: 0 },
  parameters: inOwnFrame,
  render: function Boundary(args) {
    const { reset } = useQueryErrorResetBoundary();
    return (
      <Card title="Recent orders">
        <AsyncBoundary {...args} onReset={reset}>
          <Orders />
        </AsyncBoundary>
      </Card>
    );
  },
});

export const Suspended = meta.story(orderStates.loading);

export const RetryRecovers = meta.story({
  parameters: { snapshot: { expectedLog: /<Orders> component/ } },
  ...orderStates.failsOnce,
});
