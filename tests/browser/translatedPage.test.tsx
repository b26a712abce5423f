import { fireEvent, render, screen } from '@testing-library/react';
import { AsyncView, AsyncViewProvider, Empty, ErrorPanel, Loader, Notice } from 'async-state-views';
import { de } from 'async-state-views/locales/de';
import { describe, expect, test } from 'vitest';
import { translatePage } from '../support/translatePage';

const noop = () => {};
const refetch = () => new Promise(noop);
const result = (fields) => ({ isLoading: false, refetch, ...fields });
const save = (fields) => ({ query: result({ data: 1 }), mutations: { save: result(fields) } });

const switchStates = [
  { query: result({ isLoading: true }) },
  { query: result({}), idle: 'Pick a station' },
  { query: result({ data: [] }) },
  { query: result({ data: [] }), empty: 'No trains' },
  { query: result({ error: { status: 500 } }) },
  { query: result({ error: { status: 500 }, isFetching: true }) },
  { query: result({ error: { status: 403, detail: 'Ask Ada.' } }) },
  { query: result({ data: 1 }) },
  { query: result({ data: 1, isFetching: true }), showFetching: true },
  { query: result({ data: 1, isFetching: true }), showFetching: 'replace' },
  { query: result({ data: 1, error: { status: 500 } }) },
  { query: result({ data: 1, error: 'Sold out.', isFetching: true }) },
  { query: result({ data: 1, error: 'Sold out.' }), notice: 'Times may be old' },
  save({ isLoading: true }),
  save({ error: 'Name taken.' }),
];

const specimens = {
  AsyncView: switchStates.map((props) => (
    <AsyncView minDuration={0} {...props}>
      <b>content</b>
    </AsyncView>
  )),
  Loader: [<Loader />, <Loader progress={0.5} label="Uploading" />, <Loader hideLabel />],
  Empty: [
    <Empty />,
    <Empty icon={null} title={null} description={null} />,
    <Empty illustration="Picture" title={<i>Nothing</i>} actions="Add one" />,
  ],
  ErrorPanel: [
    <ErrorPanel icon={null} description={null} actions="Call us" />,
    <ErrorPanel error={new TypeError('crash')} onRetry={noop} actions="Call us" />,
    <ErrorPanel error="Sold out." onRetry={noop} isRetrying onDismiss={noop} />,
  ],
  Notice: [
    <Notice />,
    <Notice reason="mutation" error="Name taken." onDismiss={noop} />,
    <Notice message="Old news" onRetry={noop} isRetrying />,
  ],
};

describe.each(['section', 'inline'])('at the %s size', (size) => {
  const app = (element, messages) => (
    <AsyncViewProvider size={size} messages={messages}>
      {element}
    </AsyncViewProvider>
  );

  function textAfter(first, second, betweenThem) {
    const { container, rerender, unmount } = render(first);
    betweenThem(container);
    rerender(second);
    const text = container.innerText.replace(/\s+/g, ' ').trim();
    unmount();
    return text;
  }

  test.each(Object.keys(specimens))(
    '%s goes from each translated state to each other, and says the same as untranslated',
    (name) => {
      for (const from of specimens[name]) {
        for (const to of [...specimens[name].map((next) => app(next)), app(from, de)]) {
          expect(textAfter(app(from), to, translatePage)).toBe(textAfter(app(from), to, noop));
        }
      }
    },
  );
});

test('pressing a translated retry button makes it busy', () => {
  const { container } = render(<AsyncView query={result({ error: 'Sold out.' })} />);
  translatePage(container);
  fireEvent.click(screen.getByRole('button', { name: 'Try again' }));
  expect(screen.getByRole('button')).toHaveAttribute('aria-disabled', 'true');
});

test('children that are bare text survive a refresh and its failure', () => {
  const app = (fields) => (
    <p>
      <AsyncView query={result({ data: 42, ...fields })} size="inline" showFetching>
        {(count) => count}
      </AsyncView>
    </p>
  );
  const { container, rerender } = render(app());
  translatePage(container);
  rerender(app({ isFetching: true }));
  rerender(app({ error: { status: 500 } }));
  expect(container).toHaveTextContent(/^42 ?Couldn’t refresh/);
});
