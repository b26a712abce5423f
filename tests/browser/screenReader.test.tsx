import { virtual } from '@guidepup/virtual-screen-reader/browser.js';
import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query';
import { render, screen } from '@testing-library/react';
import { AsyncView } from 'async-state-views';
import { http, HttpResponse } from 'msw';
import { setupWorker } from 'msw/browser';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';

const waiting = [];
const worker = setupWorker(
  http.get('/api/orders', () => new Promise((respond) => waiting.push(respond))),
);
const patience = { timeout: 8000 };

beforeAll(() => worker.start({ quiet: true, onUnhandledRequest: 'bypass' }));
afterAll(() => worker.stop());
afterEach(() => virtual.stop());

async function answer(status) {
  await expect.poll(() => waiting.length, patience).toBe(1);
  waiting.pop()(HttpResponse.json(['Order 1042'], { status }));
}

function Orders() {
  const query = useQuery({
    queryKey: ['orders'],
    queryFn: () =>
      fetch('/api/orders').then((response) =>
        response.ok ? response.json() : Promise.reject(response),
      ),
    retry: false,
  });
  return (
    <AsyncView query={query} label="Orders">
      {(orders) => <p>{orders}</p>}
    </AsyncView>
  );
}

const openModal = (dialog) => void dialog?.showModal();
const places = {
  'on the page': (content) => <div aria-busy>{content}</div>,
  'in a modal dialog': (content) => (
    <dialog ref={openModal} aria-label="Orders">
      {content}
    </dialog>
  ),
};

test.each(Object.keys(places))(
  '%s, a screen reader hears the load, two failures and the success',
  async (place) => {
    await virtual.start({ container: document.body });
    render(
      <QueryClientProvider client={new QueryClient()}>
        {places[place](<Orders />)}
      </QueryClientProvider>,
    );

    const expected = [];
    async function hear(phrase) {
      expected.push(`polite: Orders: ${phrase}`);
      const announcements = async () =>
        (await virtual.spokenPhraseLog()).filter((line) => line.startsWith('polite:'));
      await expect.poll(announcements, patience).toEqual(expected);

      // A modal dialog makes all else inert, which the virtual reader does not know.
      const region = document.querySelector('[data-async-announcer]');
      expect(region.parentElement).toBe(document.querySelector('dialog:modal') ?? document.body);
    }
    const failure = 'The server had a problem. Wait a moment and try again.';

    await hear('Loading.');
    await answer(500);
    await hear(failure);

    screen.getByRole('button', { name: /^Try again/ }).focus();
    await userEvent.keyboard('{Enter}');
    await hear('Trying again.');
    await answer(500);
    await hear(failure);

    await userEvent.keyboard('{Enter}');
    await hear('Trying again.');
    await answer(200);
    await hear('Loaded.');
    expect(screen.getByText('Order 1042')).toHaveFocus();
  },
);
