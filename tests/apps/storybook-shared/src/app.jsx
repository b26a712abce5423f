import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query';
import { AsyncView, isEmptyList } from 'async-state-views';
import 'async-state-views/styles.css';
import { useState } from 'react';
import './theme.css';

async function queryFn({ signal }) {
  const response = await fetch('/api/todos', { signal });
  if (!response.ok) throw response;
  return response.json();
}

/** Without `isEmpty`, it shows nothing at all for a page of no todos. */
export function Todos({ isEmpty = isEmptyList }) {
  return (
    <AsyncView query={useQuery({ queryKey: ['todos'], queryFn })} isEmpty={isEmpty} showFetching>
      {({ data }) => data.map(({ id, title }) => <p key={id}>{title}</p>)}
    </AsyncView>
  );
}

function App({ children }) {
  const [client] = useState(
    () => new QueryClient({ defaultOptions: { queries: { retry: false } } }),
  );
  return <QueryClientProvider client={client}>{children}</QueryClientProvider>;
}

export const inApp = (Story, { id, globals }) => (
  <App key={id}>
    <div className={globals.theme}>
      <Story />
    </div>
  </App>
);
export const globalTypes = { theme: {} };
export const initialGlobals = { theme: 'light' };
