import { useMutation, useQuery } from '@tanstack/react-query';

async function request(url, init) {
  const response = await fetch(url, init);
  if (!response.ok) throw response;
  return response.json();
}

export const useTodos = () =>
  useQuery({ queryKey: ['todos'], queryFn: () => request('/api/todos') });

export const useTodo = (id) =>
  useQuery({ queryKey: ['todos', id], queryFn: () => request(`/api/todos/${id}`) });

export const useFinishTodo = (id) =>
  useMutation({ mutationFn: () => request(`/api/todos/${id}/done`, { method: 'POST' }) });
