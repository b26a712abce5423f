export { AsyncBoundary } from './components/AsyncBoundary.js';
export { AsyncView } from './components/AsyncView.js';
export { withAsyncView } from './components/withAsyncView.js';
export type { AsyncBoundaryProps } from './switch/createAsyncBoundary.js';
export type {
  AsyncViewComponent,
  AsyncViewProps,
  ViewOptions as AsyncViewOptions,
} from './switch/createAsyncView.js';
export { AsyncGroup, type AsyncGroupProps } from './group/AsyncGroup.js';
export { LoadMore } from './paging/LoadMore.js';
export type { LoadMoreProps } from './paging/loadMoreProps.js';
export { renderAsyncStatus } from './components/renderAsyncStatus.js';
export type {
  WithAsyncView,
  WithAsyncViewComponent,
  WithAsyncViewProps,
} from './switch/createWithAsyncView.js';

export { Empty } from './views/Empty.js';
export { ErrorPanel } from './views/ErrorPanel.js';
export { Fetching } from './views/Fetching.js';
export { Loader } from './views/Loader.js';
export { Notice } from './views/Notice.js';
export { Skeleton } from './views/Skeleton.js';

export { useAsyncState, type AsyncState } from './components/useAsyncState.js';
export { useErrorView, type ErrorView, type ErrorViewProps } from './views/useErrorView.js';
export type { ViewAction } from './views/actions/createAction.js';
export { useMerge } from './merge/useMerge.js';

export { AsyncViewProvider, type AsyncViewProviderProps } from './provider/AsyncViewProvider.js';
export type { Messages } from './provider/messages.js';
export type { Theme } from './provider/tokens.js';
export type {
  ButtonProps,
  EmptyProps,
  ErrorPanelProps,
  FetchingProps,
  LoaderProps,
  NoticeProps,
  SkeletonProps,
} from './provider/viewProps.js';

export { By } from './merge/By.js';
export type { AsyncContext } from './status/context.js';
export { describeError } from './errors/describeError.js';
export type { ErrorDescription, ErrorKind } from './errors/description.js';
export { isEmptyData } from './sources/isEmptyData.js';
export { isEmptyList } from './sources/isEmptyList.js';
export { mergeStates } from './status/mergeStates.js';
export type { AsyncStatus, OperationState } from './status/operationState.js';
export type { AsyncResult, CustomResults } from './sources/resultTypes.js';
export type { Adapter, SourceState } from './sources/sourceState.js';
