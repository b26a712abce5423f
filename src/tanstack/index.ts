export { QueryExtensionsProvider, useQueryExtensions } from './extensions.js';
export { defaultKeyFn, type QueryExtensions } from './keys.js';
export { createInfiniteQueryView, createQueryView, QueryBoundary } from './queryViews.js';
export { s } from './s.js';
export type {
  CreateInfiniteQueryView,
  CreateQueryView,
  InfiniteQueryView,
  QueryView,
} from './types.js';
