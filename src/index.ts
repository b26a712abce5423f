export { AsyncBoundary, type AsyncBoundaryProps } from './switch/AsyncBoundary.js';
export {
  AsyncView,
  type AsyncViewProps,
  type ViewOptions as AsyncViewOptions,
} from './switch/AsyncView.js';
export { renderAsyncStatus } from './switch/renderAsyncStatus.js';
export { withAsyncView, type WithAsyncViewProps } from './switch/withAsyncView.js';

export { Empty } from './views/Empty.js';
export { ErrorPanel } from './views/ErrorPanel.js';
export { Fetching } from './views/Fetching.js';
export { Loader } from './views/Loader.js';
export { Notice } from './views/Notice.js';
export { Skeleton } from './views/Skeleton.js';

export { useAsyncState, type AsyncState } from './hooks/useAsyncState.js';
export { useMerge } from './hooks/useMerge.js';

export { AsyncViewProvider, type AsyncViewProviderProps } from './theme/AsyncViewProvider.js';
export type { Messages } from './theme/messages.js';
export type { Theme } from './theme/tokens.js';
export type {
  ButtonProps,
  EmptyProps,
  ErrorPanelProps,
  FetchingProps,
  LoaderProps,
  NoticeProps,
  SkeletonProps,
} from './theme/viewProps.js';

export { By } from './core/By.js';
export type { AsyncContext } from './core/context.js';
export { describeError, type ErrorDescription, type ErrorKind } from './core/describeError.js';
export { isEmptyData } from './core/isEmptyData.js';
export { mergeStates, type AsyncStatus, type OperationState } from './core/mergeStates.js';
export type { AsyncResult, CustomResults } from './core/resultTypes.js';
export type { Adapter, SourceState } from './core/sourceState.js';
