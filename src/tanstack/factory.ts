// An entry of its own, because an app on react-query 3 has no `@tanstack/react-query` to import.
export { createQueryViews } from './createQueryViews.js';
export { QueryExtensionsProvider, useQueryExtensions } from './extensions.js';
export { defaultKeyFn, type QueryExtensions } from './keys.js';
export { s } from './s.js';
export type {
  CreateInfiniteQueryView,
  CreateQueryView,
  InfiniteQueryView,
  QueryView,
} from './types.js';
