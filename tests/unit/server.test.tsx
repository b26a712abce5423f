// @vitest-environment node
import { AsyncBoundary, AsyncGroup, AsyncView, LoadMore, Skeleton } from 'async-state-views';
import { lazy } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { failed, loaded } from '../support/results';

test('every way in renders with no document', () => {
  const Pending = lazy(() => new Promise(() => {}));
  const html = renderToString(
    <AsyncGroup>
      <AsyncBoundary>
        <Pending />
      </AsyncBoundary>
      <AsyncView query={failed('No')} />
      <AsyncView query={loaded(1, { error: 'No', isFetching: true })} showFetching dim="fetching" />
      <Skeleton>Sample</Skeleton>
      <LoadMore query={loaded([1])} hasMore onLoadMore={() => {}} edge="start" auto />
    </AsyncGroup>,
  );
  expect(html.match(/(?<=data-async-view=")[\w-]+/g).join()).toBe(
    'loader,error,fetching,notice,skeleton,load-more',
  );
});
