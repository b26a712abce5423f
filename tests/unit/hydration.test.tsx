import { useQuery } from '@tanstack/react-query';
import { act } from '@testing-library/react';
import { AsyncView, AsyncViewProvider, Skeleton } from 'async-state-views';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fetchJson, startBackend } from '../support/backend';
import { createQueryClient } from '../support/libraries';
import { expectShown, shown, view } from '../support/screen';

const backend = startBackend();

function hydrate(html, element) {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = html;
  const onRecoverableError = vi.fn();
  let root;
  act(() => void (root = hydrateRoot(container, element, { onRecoverableError })));
  onTestFinished(() => {
    act(() => root.unmount());
    container.remove();
  });
  expect(onRecoverableError).not.toHaveBeenCalled();
}

const everyState = (
  <AsyncViewProvider theme={{ accent: 'teal' }} colorScheme="system" showFetching>
    <AsyncView query={{ isLoading: true }} />
    <AsyncView query={{ isLoading: false, error: new TypeError('Failed to fetch') }} />
    <AsyncView query={{ isLoading: false, data: [] }} />
    <AsyncView query={{ isFetching: true, data: 1, error: new TypeError('Failed to fetch') }} />
    <Skeleton lines={2} />
  </AsyncViewProvider>
);

test('the first render reads no clock, navigator or random number', () => {
  const spies = [
    vi.spyOn(Date, 'now'),
    vi.spyOn(Math, 'random'),
    vi.spyOn(navigator, 'onLine', 'get'),
  ];
  renderToString(everyState);
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
});

test('every state hydrates without a mismatch, also in a browser that has gone offline', () => {
  const html = renderToString(everyState);
  vi.spyOn(navigator, 'onLine', 'get').mockReturnValue(false);
  hydrate(html, everyState);
  expect(shown()).toBe('loader + error + empty + fetching + notice + skeleton');
  expect(view('error')).toHaveAttribute('data-kind', 'offline');
});

test('a real query goes from a server-rendered loader to its data', async () => {
  function Items() {
    const query = useQuery({ queryKey: ['items'], queryFn: () => fetchJson('/items') });
    return (
      <AsyncView query={query} minDuration={0}>
        {(rows) => <output>{rows}</output>}
      </AsyncView>
    );
  }
  function page() {
    const { Provider } = createQueryClient();
    return (
      <Provider>
        <Items />
      </Provider>
    );
  }
  const html = renderToString(page());
  expect(html).toContain('data-async-view="loader"');
  hydrate(html, page());
  await backend.succeed(['ant']);
  await expectShown('ant');
});
