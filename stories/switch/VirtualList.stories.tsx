import { useQuery } from '@tanstack/react-query';
import { useVirtualizer } from '@tanstack/react-virtual';
import { AsyncView } from 'async-state-views';
import { useRef } from 'react';
import { expect, waitFor, within } from 'storybook/test';
import preview from '../../.storybook/preview.ts';
import { createGate, ok } from '../../mocks/answers.ts';
import { orders } from '../../mocks/data.ts';
import { getOrders } from '../../mocks/handlers.ts';
import { ordersOptions } from '../demo/api.ts';
import { Card } from '../demo/Card.tsx';
import { firstCustomer, see } from '../demo/play.ts';

const rowHeight = 44;

/** The virtualizer is in the component that has the query, and its scroll element in the content. */
function OrderHistory() {
  const query = useQuery(ordersOptions);
  const scroller = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- React Compiler leaves this component alone.
  const virtualizer = useVirtualizer({
    count: query.data?.length ?? 0,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
  });

  return (
    <Card title="Order history">
      <AsyncView query={query}>
        {(rows) => (
          <div
            ref={scroller}
            role="region"
            aria-label="Orders"
            tabIndex={0}
            style={{ height: 5.5 * rowHeight, overflow: 'auto' }}
          >
            <ul
              style={{
                position: 'relative',
                height: virtualizer.getTotalSize(),
                margin: 0,
                padding: 0,
              }}
            >
              {virtualizer.getVirtualItems().map(({ index, start }) => (
                <li
                  key={index}
                  style={{
                    position: 'absolute',
                    inset: `${start}px 0 auto`,
                    display: 'flex',
                    justifyContent: 'space-between',
                    lineHeight: `${rowHeight}px`,
                  }}
                >
                  <span>{rows[index]!.customer}</span>
                  <span className="soft">#{rows[index]!.id}</span>
                </li>
              ))}
            </ul>
          </div>
        )}
      </AsyncView>
    </Card>
  );
}

const history = Array.from({ length: 5000 }, (_, index) => ({
  ...orders[index % orders.length]!,
  id: 9000 - index,
}));
const gate = createGate();

const meta = preview.meta({
  title: 'Switch/Virtual list',
  render: () => <OrderHistory />,
  beforeEach: ({ msw }) => msw.use(getOrders(gate.hold(ok(history)))),
});

/** Answers once the loader has faded in that far, and then looks for rows. */
const answerAt =
  (opacity: number | 'once') =>
  async ({ canvasElement }: { canvasElement: HTMLElement }) => {
    if (opacity !== 'once') {
      const loader = (await within(canvasElement).findByRole('progressbar')).parentElement!;
      await waitFor(() =>
        expect(Number(getComputedStyle(loader).opacity)).toBeGreaterThanOrEqual(opacity),
      );
    }
    gate.release();
    await see(canvasElement, firstCustomer);
    await expect(within(canvasElement).getAllByRole('listitem').length).toBeLessThan(20);
  };

/** The answer comes within the delay. */
export const FastLoad = meta.story({ play: answerAt('once') });

/** The answer comes just after the loader appears, when a held loader would leave the list blank. */
export const ShortLoad = meta.story({ play: answerAt(0) });

export const LongLoad = meta.story({ play: answerAt(1) });
