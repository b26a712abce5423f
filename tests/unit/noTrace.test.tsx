// A view puts nothing of its own among the app's elements, where a plain `if` would put nothing.
import { render, screen } from '@testing-library/react';
import { AsyncView } from 'async-state-views';
import { useEffect, useRef } from 'react';
import { ListBox, ListBoxItem } from 'react-aria-components';
import { expect, test } from 'vitest';
import { failed, loaded, loading } from '../support/results';
import { translatePage } from '../support/translatePage';

const broken = failed({ status: 500 }, { refetch() {} });

test.each([
  ['a failed refresh', loaded([1], { error: { status: 500 } })],
  ['no rows', loaded([])],
  ['a failure', broken],
])('%s that draws nothing after the content is safe before translated text', (_name, next) => {
  const app = (query) => (
    <p>
      <AsyncView query={query} size="inline" empty={null} error={() => null}>
        <b>1</b>
      </AsyncView>{' '}
      unread
    </p>
  );
  const { rerender, container } = render(app(loaded([1])));
  translatePage(container);
  rerender(app(next));
  expect(container).toHaveTextContent('unread');
});

test.each([
  ['Empty', loaded([])],
  ['a failure', broken],
])('an effect finds only the app’s elements as content turns into %s', (_name, next) => {
  const seen = new Set();
  function List({ query }) {
    const list = useRef(null);
    useEffect(() => [...list.current.children].forEach((child) => seen.add(child.localName)));
    return (
      <ul ref={list}>
        <AsyncView query={query} empty={<li>None</li>} error={<li>Failed</li>}>
          <li>Ada</li>
        </AsyncView>
      </ul>
    );
  }
  render(<List query={loaded([1])} />).rerender(<List query={next} />);
  expect([...seen]).toEqual(['li']);
});

test('it switches the items of a React Aria collection, which has no real document', () => {
  const item = (text) => <ListBoxItem key={text}>{text}</ListBoxItem>;
  const app = (query) => (
    <ListBox aria-label="People">
      <AsyncView query={query} delay={0} loading={item('Wait')} error={item('Failed')}>
        {item('Ada')}
      </AsyncView>
    </ListBox>
  );
  const { rerender } = render(app(loading));
  const seen = [broken, loaded(1), broken].map((query) => {
    rerender(app(query));
    return screen.getByRole('option').textContent;
  });
  expect(seen).toEqual(['Failed', 'Ada', 'Failed']);
});
