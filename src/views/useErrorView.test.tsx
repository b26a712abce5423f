import { act, render, renderHook, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, test, vi } from 'vitest';
import {
  AsyncViewProvider,
  createAsyncView,
  hookAdapter,
  useErrorView,
} from '../headless/index.js';
import { de } from '../locales/de.js';

const noop = () => {};
const read = (props, providerProps) =>
  renderHook(() => useErrorView(props), {
    wrapper:
      providerProps &&
      (({ children }) => <AsyncViewProvider {...providerProps}>{children}</AsyncViewProvider>),
  }).result.current;

function Panel(props) {
  const { title, description, action } = useErrorView(props);
  return (
    <div>
      <b>{title}</b> <i>{description}</i> {action && <button {...action.props} />}
    </div>
  );
}

test('it describes a panel with no provider', () => {
  expect(read({ error: { status: 503 }, onRetry: noop })).toMatchObject({
    kind: 'server',
    title: 'The server had a problem',
    description: 'Wait a moment and try again.',
    details: 'HTTP 503',
    action: { name: 'retry', label: 'Try again', isBusy: false, isHeld: false },
    dismiss: undefined,
  });
});

test.each([
  [{ reason: 'refresh' }, 'Couldn’t refresh. This may be out of date.', undefined],
  [{ reason: 'mutation', error: 'It is taken.' }, 'Couldn’t save your changes.', 'It is taken.'],
  [{ reason: 'refresh', error: 'It is taken.', message: 'Stale.' }, 'Stale.', undefined],
  [{ title: 'No orders', description: null }, 'No orders', null],
])('%j has its own words', (props, title, description) => {
  expect(read(props)).toMatchObject({ title, description });
});

test.each([
  ['a 403', { status: 403 }, {}, undefined],
  ['a 401', { status: 401 }, {}, 'retry'],
  ['a 401 with onSignIn', { status: 401 }, { onSignIn: noop }, 'signIn'],
  ['a missing chunk', { name: 'ChunkLoadError' }, {}, 'reload'],
])('%s gets the one action that can help', (_name, error, provider, name) => {
  expect(read({ error, onRetry: noop }, provider).action?.name).toBe(name);
});

test('a notice about a paused request is of the kind `offline`', () => {
  expect(read({ reason: 'offline' }).kind).toBe('offline');
});

test('a wait that the server asked for holds the retry', () => {
  const onRetry = vi.fn();
  const error = new Response(null, { status: 429, headers: { 'Retry-After': '30' } });
  const { action, description } = read({ error, onRetry });
  action.onPress();
  expect(onRetry).not.toHaveBeenCalled();
  expect([action.isHeld, action.props['aria-disabled']]).toEqual([true, true]);
  expect(description).toBe('You can try again in 30 s.');
});

test('its words come from `messages`', () => {
  const view = read({ onRetry: noop, onDismiss: noop }, { messages: de });
  expect([view.title, view.action.label, view.dismiss.props['aria-label']]).toEqual([
    de['error.unknown.title'],
    de.retry,
    de.dismiss,
  ]);
});

test('the built-in describer speaks first, then the kit’s, then the provider’s', () => {
  const adding = (word) => (_error, soFar) => ({ ...soFar, message: `${soFar.message} ${word}` });
  const AsyncView = createAsyncView({
    components: { Loader: noop, ErrorPanel: Panel, Empty: noop, Notice: Panel, Fetching: noop },
    adapters: [hookAdapter],
    describeError: adding('Kit.'),
  });
  const { container } = render(
    <AsyncViewProvider describeError={adding('Provider.')}>
      <AsyncView query={{ isLoading: false, error: 'The plan has expired.' }} />
    </AsyncViewProvider>,
  );
  expect(container.querySelector('i')).toHaveTextContent('The plan has expired. Kit. Provider.');
});

describe.each([
  ['onRetry', (handler) => <Panel onRetry={handler} />],
  [
    'onSignIn',
    (handler) => (
      <AsyncViewProvider onSignIn={handler}>
        <Panel error={{ status: 401 }} />
      </AsyncViewProvider>
    ),
  ],
])('a promise from %s', (_name, panelWith) => {
  test.each(['resolve', 'reject'])('keeps the button busy until its %s', async (ending) => {
    const end = {};
    const handler = vi.fn(
      () => new Promise((resolve, reject) => Object.assign(end, { resolve, reject })),
    );
    render(panelWith(handler));
    const button = screen.getByRole('button');

    // Two presses before a render, and one after.
    act(() => [button, button].forEach((same) => same.click()));
    await userEvent.click(button);
    expect(handler.mock.calls).toEqual([[]]);
    expect(button).toHaveAttribute('aria-disabled', 'true');

    await act(async () => end[ending]());
    expect(button).not.toHaveAttribute('aria-disabled');
    await userEvent.click(button);
    expect(handler).toHaveBeenCalledTimes(2);
  });
});
