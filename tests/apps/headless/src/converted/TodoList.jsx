import { useTodos } from '../api.js';
import { AsyncView } from './AsyncView.jsx';

export function TodoList() {
  return (
    <AsyncView query={useTodos()} empty="No todos yet" showFetching>
      {(todos) => (
        <ul>
          {todos.map(({ id, title }) => (
            <li key={id}>{title}</li>
          ))}
        </ul>
      )}
    </AsyncView>
  );
}
