import { useInfiniteQuery, useQuery } from '@tanstack/react-query';
import { AsyncView, LoadMore } from 'async-state-views';
import { expect } from 'storybook/test';
import preview from '../../.storybook/preview.ts';
import { ok, serverError } from '../../mocks/answers.ts';
import { chat } from '../../mocks/data.ts';
import { getChat, getChatPage } from '../../mocks/handlers.ts';
import { request } from '../demo/api.ts';
import { Card } from '../demo/Card.tsx';
import { inOwnFrame, press, see } from '../demo/play.ts';

function Messages({ lastPage }: { lastPage: number }) {
  const query = useInfiniteQuery({
    queryKey: ['messages'],
    queryFn: ({ pageParam }) => request<string[]>(`/api/chat/${pageParam}`),
    initialPageParam: lastPage,
    getNextPageParam: () => undefined,
    getPreviousPageParam: (_first, _all, page) => (page > 0 ? page - 1 : undefined),
  });

  return (
    <AsyncView query={query}>
      {({ pages }) => (
        <div className="chat" tabIndex={0}>
          <LoadMore query={query} edge="start" end="This is where it began." />
          {pages.flat().map((text) => (
            <p key={text}>{text}</p>
          ))}
        </div>
      )}
    </AsyncView>
  );
}

/** The chat loads, and then its messages, under one loader. Earlier pages leave the rest still. */
const meta = preview.meta({
  title: 'Screens/Chat',
  tags: ['autodocs'],
  parameters: inOwnFrame,
  beforeEach: ({ msw }) =>
    msw.use(getChat(ok({ lastPage: 1 })), getChatPage(ok(chat[1]), serverError, ok(chat[0]))),
  render: function Chat() {
    const query = useQuery({
      queryKey: ['chat'],
      queryFn: () => request<{ lastPage: number }>('/api/chat'),
    });
    return (
      <Card title="Harbour Books">
        <AsyncView query={query}>{({ lastPage }) => <Messages lastPage={lastPage} />}</AsyncView>
      </Card>
    );
  },
});

export const FailedEarlierPage = meta.story({
  async play({ canvasElement }) {
    await press(canvasElement, 'Load earlier');
    await see(canvasElement, 'Couldn’t load more.');
  },
});

export const KeepsItsPlace = meta.story({
  async play({ canvasElement }) {
    const message = await see(canvasElement, chat[1][0]);
    const { top } = message.getBoundingClientRect();
    await press(canvasElement, 'Load earlier');
    await press(canvasElement, 'Try again');
    await see(canvasElement, 'This is where it began.');
    await expect(Math.abs(message.getBoundingClientRect().top - top)).toBeLessThan(1);
  },
});
