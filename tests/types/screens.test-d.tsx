import { useInfiniteQuery, useQuery } from '@tanstack/react-query';
import { AsyncGroup, AsyncView, LoadMore } from 'async-state-views';
import useSWRInfinite from 'swr/infinite';

export function Paging() {
  const queryFn = async () => ['row'];
  const pages = useInfiniteQuery({
    queryKey: [],
    queryFn,
    initialPageParam: 0,
    getNextPageParam: () => 1,
  });
  const plain = useQuery({ queryKey: [], queryFn });

  return (
    <AsyncGroup>
      <LoadMore query={pages} auto edge="start" end="Done" />
      <LoadMore query={useSWRInfinite((index) => `${index}`, queryFn)} hasMore />
      <LoadMore query={plain} hasMore onLoadMore={plain.refetch} />
      {/* @ts-expect-error A plain query has no pages. */}
      <LoadMore query={plain} />
      {/* @ts-expect-error Nor can it tell whether there are more. */}
      <LoadMore query={plain} onLoadMore={plain.refetch} />
      {/* @ts-expect-error `true` would not say when. */}
      <AsyncView query={plain} dim />
      {/* @ts-expect-error No such kind. */}
      <AsyncView query={plain} dropDataOn={[403]} />
    </AsyncGroup>
  );
}
