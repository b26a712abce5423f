import { useInfiniteQuery } from '@tanstack/react-query';
import { AsyncView, LoadMore } from 'async-state-views';
import { expect } from 'storybook/test';
import preview from '../../.storybook/preview.ts';
import { neverAnswers, serverError } from '../../mocks/answers.ts';
import { getOrderPages, pageOf } from '../../mocks/handlers.ts';
import { orderPagesOptions } from '../demo/api.ts';
import { Card } from '../demo/Card.tsx';
import { OrderList } from '../demo/OrderList.tsx';
import { inOwnFrame, press, see } from '../demo/play.ts';

/** `LoadMore` with `auto` asks for the next page as the end of the list comes into view. */
const meta = preview.meta({
  title: 'Screens/Feed',
  tags: ['autodocs'],
  parameters: inOwnFrame,
  render: function Feed() {
    const query = useInfiniteQuery(orderPagesOptions());
    return (
      <Card title="Activity">
        <AsyncView query={query}>
          {({ pages }) => (
            <>
              <OrderList data={pages.flatMap(({ orders }) => orders)} />
              <LoadMore query={query} auto end="You’re all caught up." />
            </>
          )}
        </AsyncView>
      </Card>
    );
  },
});

export const ToTheEnd = meta.story({
  beforeEach: ({ msw }) => msw.use(getOrderPages(pageOf(), serverError, pageOf())),
  async play({ canvasElement }) {
    await press(canvasElement, 'Try again');
    await see(canvasElement, 'You’re all caught up.');
  },
});

export const Busy = meta.story({
  beforeEach: ({ msw }) => msw.use(getOrderPages(pageOf(), neverAnswers)),
  async play({ canvas }) {
    const isBusy = (_name: string, button: Element) => button.hasAttribute('aria-disabled');
    await expect(await canvas.findByRole('button', { name: isBusy })).toHaveTextContent(
      'Load more',
    );
  },
});

export const FailedPage = meta.story({
  beforeEach: ({ msw }) => msw.use(getOrderPages(pageOf(), serverError, pageOf())),
  play: async ({ canvasElement }) => void (await see(canvasElement, 'Couldn’t load more.')),
});
