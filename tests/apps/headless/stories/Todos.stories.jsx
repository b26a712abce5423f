import { http, HttpResponse } from 'msw';
import { TodoList } from '../src/converted/TodoList.jsx';

export default { title: 'Todos', component: TodoList };

const todos = [{ id: 1, title: 'Water the plants' }];

export const Default = {
  parameters: { msw: { handlers: [http.get('/api/todos', () => HttpResponse.json(todos))] } },
};
