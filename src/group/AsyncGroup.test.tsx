import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { AsyncBoundary, AsyncGroup, AsyncView } from 'async-state-views';
import { createPortal } from 'react-dom';
import { expect, test, vi } from 'vitest';
import { startBackend } from '../../tests/support/backend';
import { allowConsole } from '../../tests/support/failOnConsole';
import { named } from '../../tests/support/libraries';
import { asJson, failed, loaded } from '../../tests/support/results';
import { expectBusy, expectShown, retryButton, shown, view } from '../../tests/support/screen';

const backend = startBackend();
const down = (error = { status: 500 }) => failed(error, { refetch: vi.fn() });
const buttons = () => screen.queryAllByRole('button').map((button) => button.textContent);
const group = (queries, props) => (
  <AsyncGroup>
    {queries.map((query, key) => (
      <AsyncView key={key} query={query} {...props}>
        {asJson}
      </AsyncView>
    ))}
  </AsyncGroup>
);

test('one press retries views of different libraries, and the focus survives', async () => {
  const cards = ['TanStack Query 5', 'SWR', 'RTK', 'Apollo Client 4'].map((name) => {
    const { Provider, useItems } = named(name).create();
    const Card = () => (
      <AsyncView query={useItems('a')} minDuration={0}>
        <output>ok</output>
      </AsyncView>
    );
    return (
      <Provider key={name}>
        <Card />
      </Provider>
    );
  });
  render(<AsyncGroup>{cards}</AsyncGroup>);
  for (const _ of cards) await backend.fail();
  await screen.findByText('Couldn’t load 4 sections.');
  expect(buttons()).toEqual(['Try again']);

  await userEvent.click(retryButton());
  await expectBusy(true);
  for (const _ of cards) await backend.succeed(['ant']);
  await expectShown('ok + ok + ok + ok');
  expect(document.body).not.toHaveFocus();
});

test('it adds nothing until two fail, and follows views that come and go', () => {
  const { container, rerender } = render(group([loaded(1), down()]));
  expect(container.innerHTML).toBe(
    render(group([loaded(1), down()]).props.children, { container: document.createElement('div') })
      .container.innerHTML,
  );

  rerender(group([loaded(1, { error: 'No', refetch() {} }), down(), down()]));
  expect(view('notice')).toHaveTextContent('3 sections');
  expect(buttons()).toEqual(['Try again']);

  rerender(group([loaded(1), down()]));
  expect(shown()).toBe('1 + error');
  expect(view('error')).toContainElement(retryButton());
});

test('a boundary is a member too', async () => {
  allowConsole(/Down/);
  let isDown = true;
  function Report() {
    if (isDown) throw new Error('Down');
    return <output>report</output>;
  }
  const query = down();
  render(
    <AsyncGroup>
      <AsyncBoundary>
        <Report />
      </AsyncBoundary>
      <AsyncView query={query} />
    </AsyncGroup>,
  );
  isDown = false;
  await userEvent.click(retryButton());
  expect(shown()).toBe('report + error');
  expect(query.refetch).toHaveBeenCalledOnce();
});

test('what no retry can mend stays its view’s own, and a wait is respected', async () => {
  const held = down({ status: 429, headers: { 'retry-after': '60' } });
  const queries = [down({ status: 404 }), held, down()];
  render(group(queries));
  expect(view('notice')).toHaveTextContent('2 sections');
  await act(async () => fireEvent.click(retryButton()));
  expect(queries.map(({ refetch }) => refetch.mock.calls.length)).toEqual([0, 0, 1]);
});

test('signed out everywhere is one Sign in button', () => {
  render(group([down(), down({ status: 401 }), down({ status: 401 })], { onSignIn() {} }));
  expect(buttons()).toEqual(['Sign in']);
});

test('the focus goes from a view’s button to the group’s', async () => {
  const first = down();
  const { rerender } = render(group([first, loaded(1)]));
  retryButton().focus();
  rerender(group([first, down()]));
  await waitFor(() => expect(view('notice').querySelector('button')).toHaveFocus());
});

test('each view is read as often among 1,000 as among 100', () => {
  function readsPerView(count) {
    const describeError = vi.fn((_error, builtIn) => builtIn);
    const queries = Array.from({ length: count }, () => down());
    render(group(queries, { describeError, error: null })).unmount();
    return describeError.mock.calls.length / count;
  }
  expect(readsPerView(1000)).toBeLessThanOrEqual(readsPerView(100));
});

test.each([
  ['a portal', (card) => createPortal(card, document.body)],
  ['a dialog', (card) => <dialog open>{card}</dialog>],
  ['a hidden tab', (card) => <div hidden>{card}</div>],
])('a view in %s keeps its own button', (_name, place) => {
  const card = <AsyncView query={down()} />;
  render(
    <AsyncGroup>
      {card}
      {card}
      {place(card)}
    </AsyncGroup>,
  );
  expect(view('notice')).toHaveTextContent('2 sections');
  expect(document.querySelectorAll('.asv-error button')).toHaveLength(1);
});

test('views of one TanStack query share the retry', async () => {
  const { Provider, useItems } = named('TanStack Query 5').create();
  function Card() {
    const query = useItems('a');
    return (
      <AsyncView query={query} minDuration={0}>
        <output onClick={() => query.refetch()}>ok</output>
      </AsyncView>
    );
  }
  render(
    <AsyncGroup>
      <Card />
      <Card />
    </AsyncGroup>,
    { wrapper: Provider },
  );
  await backend.succeed(['ant']);
  await userEvent.click((await screen.findAllByText('ok'))[0]);
  await backend.fail();
  await screen.findByText(/2 sections/);
  await userEvent.click(retryButton());
  await backend.succeed(['bee']);
  await expectShown('ok + ok');
  expect(backend.requests).toHaveLength(3);
});

test('it follows a tab that is hidden and shown, though its views are not rendered', async () => {
  const card = <AsyncView query={down()} />;
  render(
    <AsyncGroup>
      <div data-testid="tab">
        {card}
        {card}
      </div>
    </AsyncGroup>,
  );
  for (const [isHidden, expected] of [
    [true, 'error + error'],
    [false, 'notice + error + error'],
  ]) {
    await act(async () => void screen.getByTestId('tab').toggleAttribute('hidden', isHidden));
    expect(shown()).toBe(expected);
  }
});
