import { act, render, screen } from '@testing-library/react';
import { AsyncBoundary, AsyncViewProvider } from 'async-state-views';
import { lazy, use, useState } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { expect, test, vi } from 'vitest';
import { allowConsole } from '../../tests/support/failOnConsole';
import { expectBusy, retryButton, shown } from '../../tests/support/screen';

function deferred() {
  const handle = {};
  handle.promise = new Promise((resolve, reject) => Object.assign(handle, { resolve, reject }));
  return handle;
}
const settle = (action) => act(async () => void action());

function Thrower({ error }) {
  throw error;
}

test("serves lazy(), with the provider's slots", async () => {
  const chunk = deferred();
  const Page = lazy(() => chunk.promise);
  await settle(() =>
    render(
      <AsyncViewProvider loading={<output>waiting</output>}>
        <AsyncBoundary>
          <Page />
        </AsyncBoundary>
      </AsyncViewProvider>,
    ),
  );
  expect(shown()).toBe('waiting');
  await settle(() => chunk.resolve({ default: () => <output>page</output> }));
  expect(shown()).toBe('page');
});

test('serves use(): the panel and its focus stay through a retry, and the focus then goes to the content', async () => {
  allowConsole(/Sold out/);
  const attempts = [deferred(), deferred(), deferred()];
  const onError = vi.fn();
  const Answer = ({ promise }) => <output>{use(promise)}</output>;
  function App() {
    const [attempt, setAttempt] = useState(0);
    return (
      <AsyncBoundary onReset={() => setAttempt(attempt + 1)} onError={onError}>
        <Answer promise={attempts[attempt].promise} />
      </AsyncBoundary>
    );
  }
  await settle(() => render(<App />));
  expect(shown()).toBe('loader');
  await settle(() => attempts[0].reject(new Error('Sold out.')));
  expect(screen.getByText('Sold out.')).toBeVisible();
  expect(onError).toHaveBeenCalledOnce();

  retryButton().focus();
  await settle(() => retryButton().click());
  await expectBusy(true);
  expect(shown()).toBe('error');
  await settle(() => attempts[1].reject(new Error('Sold out.')));
  await expectBusy(false);
  expect(retryButton()).toHaveFocus();

  await settle(() => retryButton().click());
  await settle(() => attempts[2].resolve('tickets'));
  expect(screen.getByText('tickets')).toHaveFocus();
});

test('a change of resetKeys clears the error, whatever was thrown', () => {
  allowConsole(/Thrower/);
  const app = (id) => (
    <AsyncBoundary resetKeys={[id]}>
      {id === 1 ? <Thrower error={null} /> : <output>fine</output>}
    </AsyncBoundary>
  );
  const { rerender } = render(app(1));
  expect(shown()).toBe('error');
  rerender(app(2));
  expect(shown()).toBe('fine');
});

test.each(['NEXT_REDIRECT;replace;/home;307;', 'NEXT_NOT_FOUND', 'NEXT_HTTP_ERROR_FALLBACK;404'])(
  'the Next.js signal %s passes through',
  (digest) => {
    allowConsole(/signal/);
    const onError = vi.fn();
    render(
      <ErrorBoundary fallbackRender={({ error }) => <output>{error.digest}</output>}>
        <AsyncBoundary onError={onError}>
          <Thrower error={Object.assign(new Error('signal'), { digest })} />
        </AsyncBoundary>
      </ErrorBoundary>,
    );
    expect(shown()).toBe(digest);
    expect(onError).not.toHaveBeenCalled();
  },
);
