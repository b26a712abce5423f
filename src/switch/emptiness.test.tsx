import { render, screen } from '@testing-library/react';
import { AsyncView, AsyncViewProvider, isEmptyList, withAsyncView } from 'async-state-views';
import { expect, test } from 'vitest';
import { asJson, loaded } from '../../tests/support/results';
import { shown } from '../../tests/support/screen';

const Json = withAsyncView(({ data }) => asJson(data));
const noPage = { count: 0, results: [] };
const graphql = (data) => ({ data, loading: false, networkStatus: 7 });

test('with nullable, the children stay mounted as a person signs in and out', () => {
  const app = (user) => (
    <AsyncView query={loaded(user)} nullable>
      {asJson}
    </AsyncView>
  );
  const { rerender } = render(app(null));
  const content = screen.getByText('null');
  rerender(app({ id: 1 }));
  rerender(app(null));
  expect(screen.getByText('null')).toBe(content);
});

test.each([
  [{ query: loaded(null) }, 'null'],
  [{ queries: [loaded(null), loaded(null)] }, '[null,null]'],
  [{ query: graphql({ me: null }) }, '{"me":null}'],
  [{ query: loaded([]) }, 'empty'],
  [{ query: { data: null, isLoading: true } }, 'loader'],
])('with nullable, %j shows %s', (source, expected) => {
  render(<Json {...source} view={{ nullable: true }} />);
  expect(shown()).toBe(expected);
});

test.each([
  [{ query: loaded(noPage) }, 'empty'],
  [{ queries: { a: loaded(noPage), b: loaded([]) } }, 'empty'],
  [{ queries: [loaded(noPage), loaded(1)] }, '[{"count":0,"results":[]},1]'],
  [{ query: graphql({ todos: [] }) }, 'empty'],
  [{ query: graphql({ todos: noPage }) }, 'empty'],
  [{ query: { data: [[]], size: 1, isValidating: false, mutate() {} } }, 'empty'],
])("isEmptyList adds to each library's own rule: %j shows %s", (source, expected) => {
  render(
    <>
      <Json {...source} view={{ isEmpty: isEmptyList }} />
      <AsyncViewProvider isEmpty={isEmptyList}>
        <Json {...source} />
      </AsyncViewProvider>
    </>,
  );
  expect(shown()).toBe(`${expected} + ${expected}`);
});
