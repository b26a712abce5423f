import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
// The test writes the README's example here.
import { Todos } from './Todos.tsx';

createRoot(document.getElementById('root')).render(
  <QueryClientProvider client={new QueryClient()}>
    <Todos />
  </QueryClientProvider>,
);
