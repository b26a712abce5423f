import { useFinishTodo, useTodo } from '../api.js';
import { Button } from '../ui.jsx';
import { AsyncView } from './AsyncView.jsx';

export function TodoDetail({ id }) {
  const finish = useFinishTodo(id);
  return (
    <AsyncView query={useTodo(id)} mutations={{ finish }}>
      {(todo) => (
        <article>
          <h1>{todo.title}</h1>
          <Button onClick={() => finish.mutate()}>Mark as done</Button>
        </article>
      )}
    </AsyncView>
  );
}
