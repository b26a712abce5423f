// A view's controls inside widgets that have their own use for clicks, keys and the focus.
import { render, screen } from '@testing-library/react';
import * as views from 'async-state-views';
import { Command } from 'cmdk';
import { Suspense, use, useState } from 'react';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';

const { AsyncView, ErrorPanel, Loader, LoadMore, Notice } = views;
const error = { status: 500 };

// Real clicks and keys come from outside `act`.
beforeEach(() => void (globalThis.IS_REACT_ACT_ENVIRONMENT = false));

function OwnPanel(props) {
  const { action } = views.useErrorView(props);
  return <p>{action && <button {...action.props} />}</p>;
}

const failed = (refetch) => ({ isLoading: false, error, refetch });
const controls = [
  ['a panel’s retry', 'Try again', (run) => <AsyncView query={failed(run)} />],
  ['a notice’s retry', 'Try again', (run) => <AsyncView query={{ ...failed(run), data: 1 }} />],
  ['dismiss', 'Dismiss', (run) => <Notice onDismiss={run} />],
  ['a team’s own retry', 'Try again', (run) => <OwnPanel onRetry={run} />],
  [
    'Load more',
    'Load more',
    (run) => <LoadMore query={{ data: [1], isLoading: false }} hasMore onLoadMore={run} />,
  ],
];

function Combobox({ children }) {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <div>
      <input onFocus={() => setIsOpen(true)} onBlur={() => setIsOpen(false)} />
      {isOpen && <div data-testid="list">{children}</div>}
    </div>
  );
}

describe('in a list that closes when its input blurs', () => {
  async function clickIn(list, findControl) {
    render(<Combobox>{list}</Combobox>);
    await userEvent.click(screen.getByRole('textbox'));
    await userEvent.click(findControl());
    expect(screen.getByTestId('list')).toBeVisible();
    expect(screen.getByRole('textbox')).toHaveFocus();
  }

  test.each(controls)('a click on %s lands', async (_control, name, viewWith) => {
    const run = vi.fn();
    await clickIn(viewWith(run), () => screen.getByRole('button', { name }));
    expect(run).toHaveBeenCalledOnce();
  });

  test('a click opens the details', async () => {
    await clickIn(<ErrorPanel error={error} />, () => document.querySelector('summary'));
    expect(screen.getByText('HTTP 500')).toBeVisible();
  });
});

describe('in a command menu', () => {
  async function enterOn(view, findControl) {
    const onSelect = vi.fn();
    render(
      <Command>
        <Command.Input />
        <Command.List>
          <Command.Item onSelect={onSelect}>Delete the order</Command.Item>
          {view}
        </Command.List>
      </Command>,
    );
    await screen.findByRole('option', { selected: true });
    findControl().focus();
    await userEvent.keyboard('{Enter}');
    expect(onSelect).not.toHaveBeenCalled();
  }

  test.each(controls)('Enter on %s runs it and no command', async (_control, name, viewWith) => {
    const run = vi.fn();
    await enterOn(viewWith(run), () => screen.getByRole('button', { name }));
    expect(run).toHaveBeenCalledOnce();
  });

  test('Enter opens the details', async () => {
    await enterOn(<ErrorPanel error={error} />, () => document.querySelector('summary'));
    expect(screen.getByText('HTTP 500')).toBeVisible();
  });
});

test('Escape on a button still reaches the dialog around it', async () => {
  const onKeyDown = vi.fn();
  render(
    <div onKeyDown={onKeyDown}>
      <ErrorPanel onRetry={() => {}} />
    </div>,
  );
  screen.getByRole('button').focus();
  await userEvent.keyboard('{Escape}');
  expect(onKeyDown).toHaveBeenCalledOnce();
});

describe.each([
  ['ErrorPanel', ErrorPanel],
  ['Notice', Notice],
  ['a team’s own panel', OwnPanel],
])('%s on its own', (_name, View) => {
  const page = (content) => (
    <main>
      <h1>Orders</h1>
      {content}
    </main>
  );

  async function pressRetry(onRetry = () => {}) {
    const { rerender } = render(page(<View error={error} onRetry={onRetry} />));
    await userEvent.click(screen.getByRole('button'));
    return (content) => rerender(page(content));
  }

  test('is busy until the promise of its retry ends', async () => {
    const { promise, resolve } = Promise.withResolvers();
    const onRetry = vi.fn(() => promise);
    await pressRetry(onRetry);
    await userEvent.keyboard('{Enter}');
    expect(screen.getByRole('button')).toHaveAttribute('aria-disabled', 'true');
    expect(onRetry).toHaveBeenCalledOnce();
    resolve();
    await expect.element(screen.getByRole('button')).not.toHaveAttribute('aria-disabled');
  });

  test('hands the focus to what takes its place', async () => {
    const show = await pressRetry();
    show(<table />);
    await expect.element(screen.getByRole('table')).toHaveFocus();
  });

  test('hands the focus on past a loader', async () => {
    const show = await pressRetry();
    show(<Loader />);
    await new Promise(requestAnimationFrame);
    show(<table />);
    await expect.element(screen.getByRole('table')).toHaveFocus();
  });

  test.each([
    ['table', <table />],
    ['button', undefined],
  ])('gives the focus to the %s after Suspense has hidden it', async (role, outcome) => {
    const { promise, resolve } = Promise.withResolvers();
    function Route() {
      const [load, setLoad] = useState();
      return (load && use(load)) || <View error={error} onRetry={() => setLoad(promise)} />;
    }
    render(
      page(
        <Suspense fallback={<Loader />}>
          <Route />
        </Suspense>,
      ),
    );
    await userEvent.click(screen.getByRole('button'));
    await expect.poll(() => document.activeElement).toBe(document.body);
    resolve(outcome);
    await expect.poll(() => screen.getByRole(role)).toHaveFocus();
  });

  test('keeps the focus when the next error offers no retry', async () => {
    const show = await pressRetry();
    show(<View error={{ status: 403 }} onRetry={() => {}} />);
    await expect.poll(() => document.activeElement).not.toBe(document.body);
  });

  test('takes no focus that the person has taken away', async () => {
    const show = await pressRetry();
    await userEvent.click(screen.getByRole('heading'));
    show(<table />);
    await new Promise(requestAnimationFrame);
    expect(document.activeElement).toBe(document.body);
  });
});
