import { Fetching } from 'async-state-views';
import preview from '../../.storybook/preview.ts';
import { recentOrders } from '../../mocks/data.ts';
import { Card } from '../demo/Card.tsx';
import { OrderList } from '../demo/OrderList.tsx';
import { seeProgress } from '../demo/play.ts';
import { sizeControl } from './frame.tsx';

const meta = preview.meta({
  title: 'Views/Fetching',
  component: Fetching,
  tags: ['autodocs'],
  argTypes: { size: sizeControl },
});

export const Playground = meta.story({
  args: { size: 'section', label: 'Refreshing orders…' },
  render: (args) => (
    <Card title="Recent orders">
      <Fetching {...args} />
      <OrderList data={recentOrders} />
    </Card>
  ),
  play: ({ canvasElement }) => seeProgress(canvasElement, 'Refreshing orders…'),
});

export const Page = Playground.extend({
  args: { size: 'page' },
  parameters: { docs: { story: { inline: false, height: '300px' } } },
});
