import { useQuery } from '@tanstack/react-query';
import { withAsyncView } from 'async-state-views';
import preview from '../../.storybook/preview.ts';
import { failsOnce } from '../../mocks/handlers.ts';
import { ordersOptions } from '../demo/api.ts';
import { Card } from '../demo/Card.tsx';
import { OrderList } from '../demo/OrderList.tsx';
import { failThenRecover, inOwnFrame } from '../demo/play.ts';

const AsyncOrderList = withAsyncView(OrderList, { label: 'orders' });

/**
 * Use it to give a presentational component every state without touching it. The new component
 * takes `query` or `queries`, or flat `data`, `isLoading`, `isFetching` and `error`; `components`
 * to replace views; and `view` for any other option of `AsyncView`. Other props are passed on.
 *
 * `const AsyncOrderList = withAsyncView(OrderList, { label: 'orders' })`
 */
const meta = preview.meta({
  title: 'Switch/withAsyncView',
  tags: ['autodocs'],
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
  beforeEach: ({ msw }) => msw.use(failsOnce()),
  play: failThenRecover,
});
