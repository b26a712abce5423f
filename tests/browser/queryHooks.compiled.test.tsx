// This file goes through React Compiler, which keeps the result of anything that it takes for a plain call.
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { fireEvent, render, screen } from '@testing-library/react';
import { AsyncView, LoadMore } from 'async-state-views';
import { createInfiniteQueryView, createQueryView } from 'async-state-views/tanstack';
import { expect, test } from 'vitest';

const Get = createQueryView({ queryFn: async ({ variables: [name] }) => `Hello, ${name}` });
const GetPages = createInfiniteQueryView({
  queryFn: async ({ pageParam }) => [`Page ${pageParam}`],
  initialPageParam: 1,
  getNextPageParam: (_page, pages) => pages.length + 1,
});

function Greeting({ name, note }) {
  const query = Get.useQuery([name]);
  return <AsyncView query={query}>{(text) => <p>{`${text}${note}`}</p>}</AsyncView>;
}

function Feed() {
  const query = GetPages.useInfiniteQuery(['feed']);
  return (
    <AsyncView query={query}>
      {({ pages }) => (
        <>
          <p>{pages.join()}</p>
          <LoadMore query={query} />
        </>
      )}
    </AsyncView>
  );
}

function inApp() {
  const client = new QueryClient();
  return {
    wrapper: ({ children }) => (
      <QueryClientProvider client={client}>{children}</QueryClientProvider>
    ),
  };
}

test('these components are compiled', () => {
  expect([Greeting, Feed].map((component) => /\$\[\d+\]/.test(component))).toEqual([true, true]);
});

test('useQuery runs on every render, and follows its variables', async () => {
  const { rerender } = render(<Greeting name="Ada" note="." />, inApp());
  await screen.findByText('Hello, Ada.');
  rerender(<Greeting name="Ada" note="!" />);
  expect(screen.getByText('Hello, Ada!')).toBeVisible();
  rerender(<Greeting name="Grace" note="!" />);
  expect(await screen.findByText('Hello, Grace!')).toBeVisible();
});

test('useInfiniteQuery gets its next page', async () => {
  render(<Feed />, inApp());
  fireEvent.click(await screen.findByRole('button', { name: 'Load more' }));
  expect(await screen.findByText('Page 1,Page 2')).toBeVisible();
});
