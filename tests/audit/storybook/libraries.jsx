// Each data library as its guide sets it up, with its own retries and refetches left on.
import { ApolloClient, gql, HttpLink, InMemoryCache } from '@apollo/client';
import { ApolloProvider } from '@apollo/client/react';
import { configureStore } from '@reduxjs/toolkit';
import { createApi, fetchBaseQuery, setupListeners } from '@reduxjs/toolkit/query/react';
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { Provider } from 'react-redux';

export async function getJson(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`The server answered ${response.status}`);
  return response.json();
}

export const shopApi = createApi({
  baseQuery: fetchBaseQuery({ baseUrl: '/api/' }),
  endpoints: (build) => ({ read: build.query({ query: (path) => path }) }),
});
export const { useReadQuery } = shopApi;

export const ORDERS = gql('query Orders { orders { id name detail amount } }');
export const MEMBERS = gql('query Members { members { id name detail } }');
export const ACCOUNT = gql('query Account { account { id name plan balance seats } }');

const store = configureStore({
  reducer: { [shopApi.reducerPath]: shopApi.reducer },
  middleware: (defaults) => defaults().concat(shopApi.middleware),
});
setupListeners(store.dispatch);
const queryClient = new QueryClient();
const apollo = new ApolloClient({
  link: new HttpLink({ uri: '/graphql' }),
  cache: new InMemoryCache(),
});

export const withLibraries = (Story) => (
  <Provider store={store}>
    <QueryClientProvider client={queryClient}>
      <ApolloProvider client={apollo}>
        <Story />
      </ApolloProvider>
    </QueryClientProvider>
  </Provider>
);
