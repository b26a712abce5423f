// What a failure offers, and what it does to the data, with each library's real hooks.
import { useMutation, useQuery } from '@tanstack/react-query';
import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { AsyncBoundary, AsyncView, AsyncViewProvider, renderAsyncStatus } from 'async-state-views';
import { de } from 'async-state-views/locales/de';
import { redirect } from 'react-router';
import { describe, expect, test, vi } from 'vitest';
import { fetchJson, startBackend } from '../support/backend';
import { allowConsole } from '../support/failOnConsole';
import { createQueryClient, libraries, named } from '../support/libraries';
import { mount, mountItems } from '../support/mount';
import { asJson, failed, loaded } from '../support/results';
import { expectBusy, expectShown, retryButton, shown, view } from '../support/screen';

const backend = startBackend();
const buttons = () => screen.queryAllByRole('button').map((button) => button.textContent);
const heard = () => document.querySelector('[data-async-announcer]')?.textContent;
const refetch = () => {};
const abort = new DOMException('The user aborted a request.', 'AbortError');

function Throw({ error }) {
  throw error;
}

describe('a notice names its cause', () => {
  test.each([
    [401, 'You’re signed out. Sign in and try again.', ['Try again']],
    [403, 'You don’t have access. Ask the owner for access.', []],
    [404, 'Not found. It may have been moved or deleted.', []],
    [429, 'Too many requests. Wait a moment and try again.', ['Try again']],
    [503, 'Couldn’t refresh. This may be out of date.', ['Try again']],
  ])('a refresh that is answered %i', async (status, words, offered) => {
    const { call } = mountItems(named('SWR'));
    await backend.succeed(['ant']);
    await expectShown('ant');
    call('refresh');
    await backend.fail(status);
    await expectShown('notice + ant');
    expect(view('notice')).toHaveTextContent(words);
    expect(buttons().filter(Boolean)).toEqual(offered);
    await waitFor(() => expect(heard()).toBe(words));
  });

  test('a save says what failed, why, and the server’s sentence', () => {
    const save = failed({ status: 403, detail: 'Only owners can rename.' });
    render(<AsyncView mutations={{ save }} />);
    expect(view('notice')).toHaveTextContent(
      'Couldn’t save your changes. You don’t have access. Only owners can rename.',
    );
  });
});

describe.each(libraries)('dropDataOn with $name', (library) => {
  test('the record goes, and only a success brings it back', async () => {
    const { call } = mountItems(library, { dropDataOn: ['forbidden'] });
    await backend.succeed(['ant']);
    await expectShown('ant');
    call('refresh');
    await backend.fail(403);
    await expectShown('error');

    call('refresh');
    const second = await backend.next();
    expect(shown()).not.toContain('ant');
    second.fail(503);
    await screen.findByText('The server had a problem');
    expect(shown()).toBe('error');

    await userEvent.click(retryButton());
    const third = await backend.next();
    await expectBusy(true);
    expect(shown()).toBe('error');
    third.succeed(['ant']);
    await expectShown('ant');
  });
});

test('dropDataOn leaves other kinds, saves, other records and a page past the end alone', async () => {
  const dropDataOn = ['forbidden', 'not-found'];
  const show = (query, save = {}) => (
    <AsyncView query={query} mutations={{ save: loaded(1, save) }} dropDataOn={dropDataOn}>
      {asJson}
    </AsyncView>
  );
  const { rerender, unmount } = render(show(loaded(1), { error: { status: 403 } }));
  expect(shown()).toBe('1 + notice');
  rerender(show(loaded(1, { error: { status: 403 } })));
  expect(shown()).toBe('error');
  rerender(show(loaded(2, { error: { status: 503 } })));
  expect(shown()).toBe('notice + 2');
  unmount();

  const { call } = mount(named('TanStack Query 5'), (client) => client.usePages(), { dropDataOn });
  await backend.succeed(['ant']);
  await expectShown('ant');
  call('loadMore');
  await backend.fail(404);
  await expectShown('ant + notice');
});

test('the helper drops data too', () => {
  const query = loaded(1, { error: { status: 404 } });
  expect(renderAsyncStatus(query)).toBeUndefined();
  render(renderAsyncStatus(query, { dropDataOn: ['not-found'] }));
  expect(shown()).toBe('error');
});

describe('Retry-After', () => {
  const tooMany = (status, wait) =>
    new Response(null, { status, headers: { 'Retry-After': wait } });
  const pass = (seconds) => {
    for (let count = 0; count < seconds; count++) act(() => vi.advanceTimersByTime(1000));
  };

  test.each([
    ['a panel', 429, () => '120', undefined],
    ['a notice', 403, () => '120', 1],
    ['a date', 503, () => new Date(Date.now() + 120_000).toUTCString(), undefined],
  ])('%s says the wait once, and holds the button', (_name, status, wait, data) => {
    vi.useFakeTimers({ now: 1_000_000 });
    const query = { data, error: tooMany(status, wait()), isLoading: false, refetch: vi.fn() };
    const { rerender } = render(<AsyncView query={query} />);
    screen.getByText(/You can try again in 2 min\./);
    pass(1);
    expect(heard()).toContain('You can try again in 2 min.');

    pass(89);
    rerender(<AsyncView query={query} />);
    pass(1);
    screen.getByText(/You can try again in 29 s\./);
    expect(heard()).toBe('');

    rerender(<AsyncView key="again" query={query} />);
    fireEvent.click(retryButton());
    expect(query.refetch).not.toHaveBeenCalled();

    pass(29);
    expect(screen.queryByText(/You can try again/)).toBeNull();
    expect(vi.getTimerCount()).toBe(0);
    fireEvent.click(retryButton());
    expect(query.refetch).toHaveBeenCalledOnce();
  });

  test('ends though the app builds the error anew in each render', () => {
    vi.useFakeTimers();
    const app = () => (
      <AsyncView query={failed({ status: 429, headers: { 'retry-after': '2' } }, { refetch })} />
    );
    const { rerender } = render(app());
    for (let second = 0; second < 3; second++) {
      pass(1);
      rerender(app());
    }
    expect(retryButton()).not.toHaveAttribute('aria-disabled');
  });

  test.each(['soon', '-5', '', '1e99', 'NaN', 'Wed, 21 Oct 2015 07:28:00 GMT', '5, 5'])(
    '"%s" holds nothing',
    (wait) => {
      render(<AsyncView query={failed(tooMany(429, wait), { refetch })} />);
      expect(retryButton()).not.toHaveAttribute('aria-disabled');
    },
  );
});

describe('the button', () => {
  test('is Sign in with onSignIn, in a panel, a notice, a save and a boundary', async () => {
    allowConsole(/./);
    const onSignIn = vi.fn();
    const error = { status: 401 };
    render(
      <AsyncViewProvider onSignIn={onSignIn}>
        <AsyncView query={failed(error, { refetch })} />
        <AsyncView query={loaded(1, { error, refetch })} />
        <AsyncView mutations={{ save: failed(error) }} />
        <AsyncBoundary>
          <Throw error={error} />
        </AsyncBoundary>
      </AsyncViewProvider>,
    );
    expect(buttons()).not.toContain('Try again');
    for (const button of screen.getAllByText('Sign in')) await userEvent.click(button);
    expect(onSignIn.mock.calls).toEqual([[], [], [], []]);
  });

  test.each([
    'Failed to fetch dynamically imported module: https://shop.test/Page-3f.js',
    'error loading dynamically imported module: https://shop.test/Page-3f.js',
    'Importing a module script failed.',
    'Loading chunk 42 failed.\n(error: https://shop.test/42.js)',
    'Unable to preload CSS for /assets/Page-3f.css',
  ])('is Reload for "%s"', (message) => {
    render(<AsyncView query={failed(new Error(message), { refetch })} />);
    expect(view('error')).toHaveTextContent('This page is out of date');
    expect(buttons()).toEqual(['Reload']);
  });
});

describe('a cancelled request', () => {
  test('shows nothing beside data, the loader while another runs, and else says so', () => {
    const show = (query) => (
      <AsyncView query={query} minDuration={0}>
        {asJson}
      </AsyncView>
    );
    const { rerender } = render(show(loaded(1, { error: abort })));
    expect(shown()).toBe('1');
    rerender(show({ error: abort, isLoading: true }));
    expect(shown()).toBe('loader');
    rerender(show(failed(abort, { refetch })));
    expect(view('error')).toHaveTextContent(/^ ?Cancelled The request stopped/);
    expect(buttons()).toEqual(['Try again']);
  });

  test('an upload is cancelled, not failed', async () => {
    const controller = new AbortController();
    const mutationFn = () => fetchJson('/upload', { method: 'POST', signal: controller.signal });
    function Upload() {
      const upload = useMutation({ mutationFn });
      return (
        <AsyncView mutations={{ upload }}>
          <button onClick={() => upload.mutate()}>Upload</button>
        </AsyncView>
      );
    }
    render(<Upload />, { wrapper: createQueryClient().Provider });
    await userEvent.click(screen.getByText('Upload'));
    await backend.next();
    controller.abort();
    await screen.findByText('Saving was cancelled.');
  });

  test('an RTK lazy query that is aborted is cancelled', async () => {
    const { latest } = mount(named('RTK Query'), (client) => client.useLazyItems());
    let request;
    act(() => void (request = latest.result[0]('a')));
    await backend.next();
    request.abort();
    await screen.findByText('Cancelled');
  });
});

describe.each([
  ['Next.js', Object.assign(new Error('NEXT_REDIRECT'), { digest: 'NEXT_REDIRECT;push;/a;307;' })],
  ['React Router', redirect('/login')],
])('a redirect of %s', (_name, error) => {
  test('is a wait in a query, and nothing beside data or in a save', async () => {
    let query;
    function Page() {
      const result = useQuery({ queryKey: ['a'], queryFn: () => Promise.reject(error) });
      return <AsyncView query={result} loading={(context) => void (query = context.query)} />;
    }
    render(<Page />, { wrapper: createQueryClient().Provider });
    await waitFor(() => expect(query.isError).toBe(true));
    render(
      <AsyncView query={loaded(1, { error })} mutations={{ save: failed(error) }}>
        {asJson}
      </AsyncView>,
    );
    expect(shown()).toBe('loader + 1');
  });

  test('passes through a boundary', () => {
    allowConsole(/./);
    const page = (
      <AsyncBoundary>
        <Throw error={error} />
      </AsyncBoundary>
    );
    expect(() => render(page)).toThrow();
  });
});

describe('an app’s describeError', () => {
  const describeError = (error, builtIn) =>
    error.code === 'SEAT' ? { ...builtIn, kind: 'forbidden', message: 'Buy a seat.' } : builtIn;

  test('reaches panels, notices, announcements and dropDataOn', async () => {
    const error = { code: 'SEAT' };
    render(
      <AsyncViewProvider describeError={describeError} messages={de}>
        <AsyncView query={loaded(1, { error, refetch })} dropDataOn={['forbidden']} />
        <AsyncView query={loaded(1, { error, refetch })} />
      </AsyncViewProvider>,
    );
    expect(view('error')).toHaveTextContent('Kein Zugriff Buy a seat.');
    expect(view('notice')).toHaveTextContent('Kein Zugriff. Buy a seat.');
    expect(buttons()).not.toContain('Erneut versuchen');
    await waitFor(() => expect(heard()).toContain('Kein Zugriff. Buy a seat.'));
  });

  test('can ask for a retry that the kind would not offer', () => {
    const indexing = (_error, builtIn) => ({ ...builtIn, kind: 'not-found', recovery: 'retry' });
    render(<AsyncView query={failed('x', { refetch })} describeError={indexing} />);
    expect(buttons()).toEqual(['Try again']);
  });

  test.each([
    () => Throw({ error: new Error('Oops') }),
    () => undefined,
    () => ({ kind: 'teapot' }),
    () => ({ kind: 'server', message: {} }),
  ])('gives way to ours when it is %s', (broken) => {
    render(<AsyncView query={failed({ status: 404 })} describeError={broken} />);
    expect(view('error')).toHaveAttribute('data-kind', 'not-found');
  });
});

const cycle = { response: {} };
cycle.response.data = cycle.cause = cycle;
const { proxy: revoked, revoke } = Proxy.revocable({}, {});
revoke();
const huge = 'error 404 '.repeat(1_000_000);

test.each([
  ['a cycle', cycle],
  ['throwing getters', new Proxy({}, { get: () => Throw({ error: new Error('No') }) })],
  ['a revoked proxy', revoked],
  ['a 10 MB text', new Error(huge)],
  ['a 10 MB body', { status: 400, body: JSON.stringify({ message: huge }) }],
  ['a million errors', { errors: Array(1_000_000).fill(cycle) }],
  ['markup', '<img src=x onerror=alert(1)>'],
])('%s gives a panel and a notice of bounded text', (_name, error) => {
  render(
    <>
      <AsyncView query={failed(error)} dropDataOn={['forbidden']} />
      <AsyncView query={loaded(1, { error })} />
    </>,
  );
  expect(shown()).toBe('error + notice');
  expect(view('error').textContent.length).toBeLessThan(1100);
  expect(document.querySelector('img')).toBeNull();
});
