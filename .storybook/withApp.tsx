import type { Decorator } from '@storybook/react-vite';
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { AsyncViewProvider } from 'async-state-views';
import { useState, type ReactElement, type ReactNode } from 'react';
import { brands } from './app/brands.ts';
import { languages } from './app/languages.ts';

/** The app around every story, as the toolbar sets it. */
export const withApp: Decorator = (Story, { globals, id }) => {
  const scheme = globals.theme === 'dark' ? 'dark' : 'light';
  const { messages, dir } = languages[globals.locale] ?? {};

  return (
    <AsyncViewProvider theme={brands[globals.brand]?.[scheme]} messages={messages}>
      <EmptyCache key={id}>
        <div className="demo" lang={globals.locale} dir={dir}>
          <Story />
        </div>
      </EmptyCache>
    </AsyncViewProvider>
  );
};

function EmptyCache({ children }: { children: ReactNode }): ReactElement {
  // A story scripts every answer, so nothing may be requested behind its back.
  const queries = { retry: false, refetchOnWindowFocus: false };
  const [client] = useState(() => new QueryClient({ defaultOptions: { queries } }));
  return <QueryClientProvider client={client}>{children}</QueryClientProvider>;
}
