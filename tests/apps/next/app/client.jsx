'use client';

import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { createQueryView } from 'async-state-views/tanstack';
import { redirect } from 'next/navigation';
import { useState } from 'react';

const GetTodo = createQueryView({ queryKey: ['todo'], queryFn: async () => 'Water the plants' });

export function Todos() {
  const [client] = useState(() => new QueryClient());
  return (
    <QueryClientProvider client={client}>
      <GetTodo>{(title) => <p>{title}</p>}</GetTodo>
    </QueryClientProvider>
  );
}

export function RedirectButton() {
  const [isLeaving, setIsLeaving] = useState(false);
  if (isLeaving) redirect('/home');
  return <button onClick={() => setIsLeaving(true)}>Redirect while rendering</button>;
}
