export { createAsyncBoundary, type AsyncBoundaryProps } from '../switch/createAsyncBoundary.js';
export {
  createAsyncView,
  type AsyncViewComponent,
  type AsyncViewProps,
  type ViewOptions as AsyncViewOptions,
} from '../switch/createAsyncView.js';
export {
  createWithAsyncView,
  type WithAsyncView,
  type WithAsyncViewComponent,
  type WithAsyncViewProps,
} from '../switch/createWithAsyncView.js';
export type { AsyncKit, NamedAdapter } from '../switch/kit.js';

export {
  apolloAdapter,
  hookAdapter,
  rtkQueryAdapter,
  swrAdapter,
  tanstackAdapter,
  urqlAdapter,
} from './adapters.js';
export type { Adapter, SourceState } from '../sources/sourceState.js';

export { useErrorView, type ErrorView, type ErrorViewProps } from '../views/useErrorView.js';
export type { ViewAction } from '../views/actions/createAction.js';
export { describeError } from '../errors/describeError.js';
export type { ErrorDescription, ErrorKind } from '../errors/description.js';

export { AsyncGroup, type AsyncGroupProps } from '../group/AsyncGroup.js';
export { KitLoadMore as LoadMore } from '../paging/KitLoadMore.js';
export type { LoadMoreProps } from '../paging/loadMoreProps.js';
export { AsyncViewProvider, type AsyncViewProviderProps } from '../provider/AsyncViewProvider.js';
export type { Messages } from '../provider/messages.js';
export type {
  ButtonProps,
  EmptyProps,
  ErrorPanelProps,
  FetchingProps,
  LoaderProps,
  NoticeProps,
} from '../provider/viewProps.js';

export { isEmptyData } from '../sources/isEmptyData.js';
export { isEmptyList } from '../sources/isEmptyList.js';
export type { AsyncContext } from '../status/context.js';
export type { AsyncStatus } from '../status/operationState.js';
