// @vitest-environment jsdom
// released.json only ever grows: a program may rely on any name in it.
import { render } from '@testing-library/react';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as built from '../../dist/esm/index.js';
import { builtExports, exportMap } from '../support/builtExports';
import released from './released.json';

const { AsyncGroup, LoadMore } = built;
const { AsyncView, AsyncViewProvider, Empty, ErrorPanel, Loader, Notice, Skeleton } = built;
const missing = (names, present) => names.filter((name) => !present?.includes(name));
const each = (words, make) => words.split(' ').map((word) => <div key={word}>{make(word)}</div>);

test('every released entry point and export is there', () => {
  expect(missing(released.entryPoints, Object.keys(exportMap))).toEqual([]);
  const current = builtExports();
  for (const [path, names] of Object.entries(released.exports)) {
    expect(missing(names, current[path]), path).toEqual([]);
  }
});

test('the stylesheet reads every released token', () => {
  const tokens = readFileSync('dist/styles.css', 'utf8').match(/(?<=var\()--asv-[\w-]+/g);
  expect(missing(released.tokens, tokens)).toEqual([]);
});

test('every released class name and data attribute is rendered', async () => {
  const errorKinds =
    'offline network timeout unauthenticated forbidden not-found rate-limited server unknown';
  const { findByText } = render(
    <>
      {each(errorKinds, (kind) => (
        <ErrorPanel kind={kind} />
      ))}
      {each('first-use no-results done', (kind) => (
        <Empty kind={kind} illustration="picture" />
      ))}
      {each('refresh next-page partial offline mutation', (reason) => (
        <Notice reason={reason} />
      ))}
      {each('text block circle', (shape) => (
        <Skeleton shape={shape} />
      ))}
      {each('inline page', (size) => (
        <Loader size={size} progress={0.5} />
      ))}
      {each('light dark system', (colorScheme) => (
        <AsyncViewProvider colorScheme={colorScheme}>
          <Empty />
        </AsyncViewProvider>
      ))}
      {each('AbortError ChunkLoadError', (name) => (
        <ErrorPanel error={{ name }} compact />
      ))}
      {each('start end', (edge) => (
        <LoadMore query={{ data: 1, isLoading: false }} hasMore onLoadMore={() => {}} edge={edge} />
      ))}
      <AsyncGroup>
        {each('one two', () => (
          <AsyncView hasError onRetry={() => {}} />
        ))}
      </AsyncGroup>
      <Loader slowAfter={1} />
      <AsyncView isLoading />
      <AsyncView isFetching showFetching />
      <AsyncView query={{ error: new TypeError('crash'), isLoading: true, refetch() {} }} />
    </>,
  );
  await findByText(/longer than usual/);

  const elements = [...document.querySelectorAll('*')];
  const classNames = elements.flatMap(({ classList }) => [...classList]);
  const attributes = elements.flatMap((element) =>
    [...element.attributes].map(({ name, value }) => `${name}=${value}`),
  );
  expect(missing(released.classNames, classNames)).toEqual([]);
  expect(missing(released.attributes, attributes)).toEqual([]);
});
