// The adapters under their public names and type, which say nothing of how they read a result.
import { hookAdapter as anyHook } from '../components/hookAdapter.js';
import { apollo } from '../sources/adapters/apollo.js';
import { rtkQuery } from '../sources/adapters/rtkQuery.js';
import { swr } from '../sources/adapters/swr.js';
import { tanstack } from '../sources/adapters/tanstack.js';
import { urql } from '../sources/adapters/urql.js';
import type { NamedAdapter } from '../switch/kit.js';

/** Reads the queries and mutations of TanStack Query, and of tRPC, which is built on it. */
export const tanstackAdapter: NamedAdapter = tanstack;

/** Reads `useSWR`, `useSWRInfinite` and `useSWRMutation`. */
export const swrAdapter: NamedAdapter = swr;

/** Reads the queries, mutations and subscriptions of Apollo Client. */
export const apolloAdapter: NamedAdapter = apollo;

/** Reads the queries and mutations of RTK Query. */
export const rtkQueryAdapter: NamedAdapter = rtkQuery;

/** Reads the queries, mutations and subscriptions of urql. */
export const urqlAdapter: NamedAdapter = urql;

/**
 * Reads any other hook by the names of its fields, such as `{ data, loading, error }`. A library's result
 * whose `data` was renamed needs it too, and so does `resetKeys` with an adapter of your own.
 */
export const hookAdapter: NamedAdapter = anyHook;
