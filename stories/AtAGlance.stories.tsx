import { Empty, ErrorPanel, Fetching, Loader, Notice, Skeleton } from 'async-state-views';
import { expect } from 'storybook/test';
import preview from '../.storybook/preview.ts';
import { recentOrders } from '../mocks/data.ts';
import { Specimen } from './demo/Card.tsx';
import { errorKinds } from './demo/errorKinds.ts';
import { OrderList } from './demo/OrderList.tsx';
import { see } from './demo/play.ts';

const nothing = () => {};

const meta = preview.meta({
  title: 'At a glance',
  tags: ['!dev'],
  parameters: { snapshot: { width: 1000 } },
});

export const EveryState = meta.story({
  render: () => (
    <div className="grid">
      <Specimen name="Loader">
        <Loader slowAfter={0} />
      </Specimen>
      <Specimen name="Loader, slow">
        <Loader slowAfter={1} />
      </Specimen>
      <Specimen name="Loader progress">
        <Loader progress={0.64} slowAfter={0} />
      </Specimen>
      <Specimen name="Skeleton">
        <Skeleton>
          <OrderList data={recentOrders.slice(0, 2)} />
        </Skeleton>
      </Specimen>
      <Specimen name="Fetching">
        <Fetching />
        <OrderList data={recentOrders.slice(0, 2)} />
      </Specimen>
      <Specimen name="ErrorPanel compact isRetrying">
        <ErrorPanel compact kind="server" onRetry={nothing} isRetrying />
      </Specimen>
      {(['first-use', 'no-results', 'done'] as const).map((kind) => (
        <Specimen key={kind} name={`Empty ${kind}`}>
          <Empty kind={kind} />
        </Specimen>
      ))}
      {errorKinds.map((kind) => (
        <Specimen key={kind} name={`ErrorPanel ${kind}`}>
          <ErrorPanel kind={kind} onRetry={nothing} />
        </Specimen>
      ))}
      <Specimen name="Notice" isWide>
        <Notice reason="refresh" onRetry={nothing} onDismiss={nothing} />
        <Notice reason="partial" onRetry={nothing} onDismiss={nothing} isRetrying />
        <Notice reason="next-page" onRetry={nothing} />
        <Notice reason="mutation" error="That name is taken." onDismiss={nothing} />
        <Notice reason="offline" />
      </Specimen>
    </div>
  ),
  async play({ canvasElement }) {
    await see(canvasElement, 'This is taking longer than usual.');
    await expect(canvasElement.querySelectorAll('[data-async-view]')).toHaveLength(23);
  },
});
