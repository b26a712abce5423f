export const todosOptions = {
  queryKey: ['todos'],
  queryFn: () =>
    fetch('/api/todos').then((response) =>
      response.ok ? response.json() : Promise.reject(response),
    ),
  retry: false,
};

export const TodoList = ({ todos }) => todos.map(({ id, title }) => <p key={id}>{title}</p>);
