// Stands in for the root entry in the `bare-kit` project, so that the shared suites run on a bare kit.
import {
  createAsyncBoundary,
  createAsyncView,
  createWithAsyncView,
} from 'async-state-views/headless';
import { bareKit } from './bareKit';

export * from '../../src/index';
export const AsyncView = createAsyncView(bareKit);
export const withAsyncView = createWithAsyncView(bareKit);
export const AsyncBoundary = createAsyncBoundary(bareKit);
