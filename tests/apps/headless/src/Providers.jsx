import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { useState } from 'react';
import './ui.css';

export function Providers({ theme, children }) {
  const [client] = useState(
    () => new QueryClient({ defaultOptions: { queries: { retry: false } } }),
  );
  return (
    <QueryClientProvider client={client}>
      <main className={theme}>{children}</main>
    </QueryClientProvider>
  );
}
