// The stories that the app had before it heard of the addon.
import { http, HttpResponse } from 'msw';
import { Todos } from './app.jsx';

export default { title: 'Todos', component: Todos };

const page = { data: [{ id: 1, title: 'Water the plants' }], total: 1 };

const todos = http.get('/api/todos', () => HttpResponse.json(page));

export const Default = {
  // One for each version of the MSW addon.
  parameters: { msw: { handlers: [todos] } },
  beforeEach: ({ msw }) => msw?.use(todos),
};

export const Heading = { render: () => <h1>Todos</h1> };
