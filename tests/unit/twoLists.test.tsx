// What one list shows never depends on another.
import { useInfiniteQuery } from '@tanstack/react-query';
import { fireEvent, render, screen } from '@testing-library/react';
import { AsyncView, LoadMore } from 'async-state-views';
import { expect, test } from 'vitest';
import { createQueryClient } from '../support/libraries';
import { expectShown } from '../support/screen';

function List({ name, cacheKey = name, loadMore, children }) {
  const query = useInfiniteQuery({
    queryKey: [cacheKey],
    queryFn: ({ pageParam }) => (pageParam === 1 ? [cacheKey] : Promise.reject('Busy')),
    initialPageParam: 1,
    getNextPageParam: () => 2,
  });
  return (
    <>
      <button onClick={() => query.fetchNextPage()}>Next</button>
      <AsyncView query={query}>
        <output>{name}</output>
        {children}
        {loadMore === 'inside' && <LoadMore query={query} />}
      </AsyncView>
      {loadMore === 'beside' && <LoadMore query={query} />}
    </>
  );
}

async function failNextPages(lists) {
  render(lists, { wrapper: createQueryClient().Provider });
  await screen.findByText('a');
  await screen.findByText('b');
  screen.getAllByText('Next').forEach((button) => fireEvent.click(button));
}

test.each([
  ['inside', 'b'],
  ['beside', 'b'],
  ['inside', 'a'],
  ['beside', 'a'],
])(
  'a LoadMore %s one list leaves the equal failure of another (key %s) on screen',
  async (where, key) => {
    await failNextPages(
      <>
        <List name="a" loadMore={where} />
        <List name="b" cacheKey={key} />
      </>,
    );
    await expectShown('a + load-more + b + notice');
    expect(screen.getAllByText(/Couldn’t load more/)).toHaveLength(2);
  },
);

test('nor does it hide that of a list around its own', async () => {
  await failNextPages(
    <List name="a">
      <List name="b" loadMore="inside" />
    </List>,
  );
  await expectShown('a + b + load-more + notice');
});

test('but no view of the same query around it repeats its failure', async () => {
  await failNextPages(
    <List name="a">
      <List name="b" cacheKey="a" loadMore="inside" />
    </List>,
  );
  await screen.findByText(/Couldn’t load more/);
  await expectShown('a + b + load-more');
});
