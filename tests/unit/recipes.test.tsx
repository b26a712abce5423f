// Runs the recipes as docs/recipes.md has them. The one for Next.js runs in `npm run test:apps`.
import { QueryClient, QueryClientProvider, useMutation, useQuery } from '@tanstack/react-query';
import {
  createMemoryHistory,
  createRootRoute,
  createRoute,
  createRouter,
  RouterProvider,
} from '@tanstack/react-router';
import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { createRef } from 'react';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { createGate, inTurn, ok, serverError } from '../../mocks/answers';
import { examplesIn } from '../support/docExamples';
import { allowConsole } from '../support/failOnConsole';
import { expectBusy, expectShown, retryButton } from '../support/screen';

const url = 'http://127.0.0.1/api/todos';
const plants = [{ id: 1, title: 'Water the plants' }];
const server = setupServer();

async function request(method) {
  const response = await fetch(url, { method });
  if (!response.ok) throw response;
  return response.json();
}
const todosOptions = { queryKey: ['todos'], queryFn: () => request('GET') };
const saveTodo = () => request('POST');

/** The app that the docs take for granted. */
const app = {
  todosOptions,
  useTodos: () => useQuery(todosOptions),
  useSaveTodo: () => useMutation({ mutationFn: saveTodo }),
  TodoList: ({ todos }) => todos.map(({ id, title }) => <output key={id}>{title}</output>),
  TodoForm: ({ onSave }) => <button onClick={() => onSave()}>Save</button>,
};

beforeAll(() => {
  server.listen({ onUnhandledRequest: 'error' });
  Object.entries(app).forEach(([name, value]) => vi.stubGlobal(name, value));
  // `inTurn` answers an automated browser at once.
  Object.defineProperty(navigator, 'webdriver', { value: true });
});
afterAll(() => server.close());

async function recipe(name) {
  const exportsIt = new RegExp(`export \\w+ ${name}\\b`);
  const file = resolve(`test-results/recipes/${name}.tsx`);
  mkdirSync('test-results/recipes', { recursive: true });
  writeFileSync(
    file,
    examplesIn('docs/recipes.md', 'tsx').find((code) => exportsIt.test(code)),
  );
  return (await import(file))[name];
}

function renderInApp(element) {
  const client = new QueryClient({ defaultOptions: { queries: { retry: false } } });
  render(<QueryClientProvider client={client}>{element}</QueryClientProvider>);
}

test('an optimistic first row takes the place of Empty, until the real row or a failure', async () => {
  const Todos = await recipe('Todos');
  const [save, reload] = [createGate(), createGate()];
  server.use(
    http.get(url, inTurn(ok([]), reload.hold(ok(plants)))),
    http.post(url, inTurn(save.hold(serverError), ok({}))),
  );
  renderInApp(<Todos saveTodo={saveTodo} />);
  await expectShown('empty');

  await userEvent.click(screen.getByText('Add a todo'));
  await expectShown('fetching + Untitled');
  save.release();
  await expectShown('empty + notice');

  await userEvent.click(screen.getByText('Add a todo'));
  await expectShown('fetching + Untitled');
  reload.release();
  await expectShown('Water the plants');
});

test('a failed save is gone when its dialog has closed', async () => {
  const NewTodoDialog = await recipe('NewTodoDialog');
  server.use(http.post(url, serverError));
  const dialog = createRef();
  renderInApp(<NewTodoDialog dialogRef={dialog} />);
  // jsdom has neither `showModal` nor `close`.
  dialog.current.open = true;
  await userEvent.click(screen.getByText('Save'));
  await expectShown('notice');

  fireEvent(dialog.current, new Event('close'));
  await expectShown('nothing');
});

test('a list box comes after a retry, and holds only its options', async () => {
  const TodoPicker = await recipe('TodoPicker');
  server.use(http.get(url, inTurn(serverError, ok(plants))));
  renderInApp(<TodoPicker />);
  await expectShown('error');
  await userEvent.click(retryButton());

  const option = await screen.findByRole('option', { name: 'Water the plants' });
  expect([...screen.getByRole('listbox').children]).toEqual([option]);
});

test('a route shows the loader and then the panel, and its retry keeps the focus', async () => {
  allowConsole(/Response|Error in route match/);
  vi.stubGlobal('scrollTo', () => {});
  const [first, last] = [createGate(), createGate()];
  server.use(http.get(url, inTurn(first.hold(serverError), serverError, last.hold(ok(plants)))));

  const root = createRootRoute();
  const route = createRoute({
    getParentRoute: () => root,
    path: '/',
    loader: () => request('GET'),
    component: function Page() {
      return <app.TodoList todos={route.useLoaderData()} />;
    },
  });
  const router = createRouter({
    routeTree: root.addChildren([route]),
    history: createMemoryHistory(),
    defaultPendingMs: 0,
    defaultPendingMinMs: 0,
    ...(await recipe('stateViews')),
  });
  render(<RouterProvider router={router} />);
  await expectShown('loader');
  first.release();
  expect(await screen.findByRole('alert')).toHaveTextContent('The server had a problem');

  const loads = [];
  router.subscribe('onResolved', (event) => loads.push(event));
  await userEvent.click(retryButton());
  await waitFor(() => expect(loads).toHaveLength(1));
  await expectBusy(false);
  await waitFor(() => expect(retryButton()).toHaveFocus());

  await userEvent.keyboard('{Enter}');
  await act(async () => last.release());
  await expectShown('Water the plants');
  await waitFor(() => expect(screen.getByText('Water the plants')).toHaveFocus());
});
