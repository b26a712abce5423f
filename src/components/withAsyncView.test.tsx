import { render } from '@testing-library/react';
import { withAsyncView } from 'async-state-views';
import { createRef, forwardRef, memo } from 'react';
import { expect, test, vi } from 'vitest';
import { shown } from '../../tests/support/screen';

const List = forwardRef(function List({ data, title }, ref) {
  return <output ref={ref}>{`${title}: ${data}`}</output>;
});

test('takes a query, several, or flat props, and forwards the ref', () => {
  const AsyncList = withAsyncView(List);
  const ref = createRef();
  const query = { data: ['ant'], isLoading: false };
  render(
    <>
      <AsyncList title="one" query={query} ref={ref} />
      <AsyncList title="two" queries={[query, query]} />
      <AsyncList title="flat" data={['bee']} />
      <AsyncList data={[]} isLoading />
      <AsyncList data={null} error="no" />
      <AsyncList data={[]} />
    </>,
  );
  expect(shown()).toBe('one: ant + two: ant,ant + flat: bee + loader + error + empty');
  expect(ref.current).toHaveTextContent('one: ant');
});

test('the component gets its data and its own props, and none of ours', () => {
  const Spy = vi.fn();
  const AsyncSpy = withAsyncView(Spy);
  render(
    <AsyncSpy
      data={1}
      isLoading={false}
      isFetching
      error={null}
      components={{}}
      view={{}}
      size="large"
    />,
  );
  expect(Spy.mock.lastCall[0]).toEqual({ data: 1, size: 'large' });
});

test('components beat view, and view beats the options, key by key', () => {
  const saying = (text) => () => <output>{text}</output>;
  const AsyncList = withAsyncView(List, {
    components: { Loader: saying('options'), Empty: saying('none') },
  });
  const view = { components: { Loader: saying('view') } };
  render(
    <>
      <AsyncList isLoading />
      <AsyncList isLoading view={view} />
      <AsyncList isLoading view={view} components={{ Loader: saying('prop') }} />
      <AsyncList data={[]} view={view} />
    </>,
  );
  expect(shown()).toBe('options + view + prop + none');
});

test('is named after the component', () => {
  expect(withAsyncView(memo(List)).displayName).toBe('withAsyncView(List)');
  expect(withAsyncView(() => null).displayName).toBe('withAsyncView(Component)');
});

test('an undefined query is an error, not an idle view', () => {
  const AsyncList = withAsyncView(List);
  expect(() => render(<AsyncList query={undefined} />)).toThrow('`query` is undefined');
});

test('an empty list that is built anew on each render stays empty through a refresh', () => {
  const AsyncList = withAsyncView(List, { minDuration: 0 });
  const { rerender } = render(<AsyncList data={[]} isLoading isFetching />);
  for (const [flags, expected] of [
    [{}, 'empty'],
    [{ isFetching: true }, 'empty'],
    [{ error: 'no' }, 'notice + empty'],
    [{ isLoading: true, isFetching: true }, 'loader'],
    [{ error: 'no' }, 'error'],
  ]) {
    rerender(<AsyncList data={[]} isLoading={false} {...flags} />);
    expect(shown()).toBe(expected);
  }
});
