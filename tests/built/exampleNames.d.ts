// What the examples in the docs take for granted: a small app, and imports that were shown before.
import type * as query from '@tanstack/react-query';
import type * as views from 'async-state-views';
import type * as queryViews from 'async-state-views/tanstack';
import type { ReactElement } from 'react';

declare global {
  interface Todo {
    id: number;
    title: string;
  }
  interface User {
    id: number;
    name: string;
  }

  const todosOptions: { queryKey: string[]; queryFn: () => Promise<Todo[]> };
  function useTodos(userId?: number): query.UseQueryResult<Todo[]>;
  function useUser(): query.UseQueryResult<User>;
  function useSaveTodo(): query.UseMutationResult<Todo>;
  function getJson<Body>(url: string): Promise<Body>;
  function TodoList(props: { todos: Todo[] }): ReactElement;
  function TodoForm(props: { onSave: (todo: unknown) => void }): ReactElement;
  const ordersOptions: typeof todosOptions;
  function OrderList(props: { data: Todo[] }): ReactElement;
  function TodoPage(): ReactElement;
  function App(): ReactElement;
  const queryClient: query.QueryClient;
  const Get: queryViews.QueryView<[path: string, search?: Record<string, string>], User[]>;

  const useQuery: typeof query.useQuery;
  const AsyncView: typeof views.AsyncView;
  const AsyncViewProvider: typeof views.AsyncViewProvider;
  const Empty: typeof views.Empty;
  const Loader: typeof views.Loader;
  const Notice: typeof views.Notice;
  const Fetching: typeof views.Fetching;
  const ErrorPanel: typeof views.ErrorPanel;
}
