// A program written against the first release. Checked by `tsc`, never run, and only ever added to.
import type * as views from 'async-state-views';
import { AsyncView, AsyncViewProvider, mergeStates } from 'async-state-views';
import type { ReactNode } from 'react';
import { expectTypeOf } from 'vitest';

// Unions that reach users' code are closed, so that an exhaustive switch stays exhaustive.
expectTypeOf<views.ErrorKind>().toEqualTypeOf<
  | 'offline'
  | 'network'
  | 'timeout'
  | 'unauthenticated'
  | 'forbidden'
  | 'not-found'
  | 'rate-limited'
  | 'server'
  | 'unknown'
>();
expectTypeOf<views.AsyncStatus>().toEqualTypeOf<
  'error' | 'loading' | 'offline' | 'idle' | 'empty' | 'success'
>();
expectTypeOf<views.LoaderProps['size']>().toEqualTypeOf<
  'inline' | 'section' | 'page' | undefined
>();
expectTypeOf<views.NoticeProps['reason']>().toEqualTypeOf<
  'refresh' | 'next-page' | 'partial' | 'offline' | 'mutation' | undefined
>();
expectTypeOf<views.SourceState['failure']>().toEqualTypeOf<'next-page' | 'partial' | undefined>();

// A full translation stays one.
declare const translation: Record<
  | 'loading'
  | 'loading.labelled'
  | 'loading.slow'
  | 'refreshing'
  | 'saving'
  | 'retry'
  | 'dismiss'
  | 'details'
  | 'empty.first-use.title'
  | 'empty.first-use.description'
  | 'empty.no-results.title'
  | 'empty.no-results.description'
  | 'empty.done.title'
  | 'empty.done.description'
  | 'error.offline.title'
  | 'error.offline.description'
  | 'error.network.title'
  | 'error.network.description'
  | 'error.timeout.title'
  | 'error.timeout.description'
  | 'error.unauthenticated.title'
  | 'error.unauthenticated.description'
  | 'error.forbidden.title'
  | 'error.forbidden.description'
  | 'error.not-found.title'
  | 'error.not-found.description'
  | 'error.rate-limited.title'
  | 'error.rate-limited.description'
  | 'error.server.title'
  | 'error.server.description'
  | 'error.unknown.title'
  | 'error.unknown.description'
  | 'notice.refresh'
  | 'notice.next-page'
  | 'notice.partial'
  | 'notice.offline'
  | 'notice.mutation'
  | 'announce.labelled'
  | 'announce.loading'
  | 'announce.retrying'
  | 'announce.success'
  | 'announce.empty',
  string
>;
translation satisfies views.Messages;
expectTypeOf<views.Messages>().toExtend<typeof translation>();

// No prop or field goes.
type SharedOption =
  | 'loading'
  | 'error'
  | 'empty'
  | 'idle'
  | 'offline'
  | 'fetching'
  | 'notice'
  | 'components'
  | 'componentProps'
  | 'showFetching'
  | 'showMutations'
  | 'delay'
  | 'minDuration'
  | 'slowAfter'
  | 'fetchingDelay'
  | 'size'
  | 'wrap'
  | 'ErrorBoundary'
  | 'errorBoundaryProps'
  | 'emptyWhen'
  | 'mergeQueryStates'
  | 'mergeMutationStates'
  | 'adapters';
expectTypeOf<SharedOption | 'label'>().toExtend<keyof views.AsyncViewOptions>();
expectTypeOf<SharedOption | 'theme' | 'colorScheme' | 'messages' | 'isEmpty'>().toExtend<
  keyof views.AsyncViewProviderProps
>();
expectTypeOf<
  | 'size'
  | 'classNames'
  | 'className'
  | 'style'
  | 'label'
  | 'hideLabel'
  | 'progress'
  | 'minHeight'
  | 'slowAfter'
>().toExtend<keyof views.LoaderProps>();
expectTypeOf<
  | 'size'
  | 'classNames'
  | 'className'
  | 'style'
  | 'icon'
  | 'title'
  | 'description'
  | 'actions'
  | 'headingLevel'
  | 'onRetry'
  | 'isRetrying'
  | 'onDismiss'
  | 'error'
  | 'kind'
  | 'showDetails'
>().toExtend<keyof views.ErrorPanelProps>();
expectTypeOf<
  | 'size'
  | 'classNames'
  | 'className'
  | 'style'
  | 'icon'
  | 'title'
  | 'description'
  | 'actions'
  | 'headingLevel'
  | 'kind'
  | 'illustration'
>().toExtend<keyof views.EmptyProps>();
expectTypeOf<'size' | 'classNames' | 'className' | 'style' | 'label'>().toExtend<
  keyof views.FetchingProps
>();
expectTypeOf<
  | 'size'
  | 'classNames'
  | 'className'
  | 'style'
  | 'onRetry'
  | 'isRetrying'
  | 'onDismiss'
  | 'reason'
  | 'error'
  | 'message'
>().toExtend<keyof views.NoticeProps>();
expectTypeOf<
  'size' | 'classNames' | 'className' | 'style' | 'shape' | 'lines' | 'width' | 'height'
>().toExtend<keyof views.SkeletonProps>();
expectTypeOf<
  | 'loading'
  | 'error'
  | 'components'
  | 'componentProps'
  | 'delay'
  | 'slowAfter'
  | 'size'
  | 'label'
  | 'wrap'
  | 'resetKeys'
  | 'onReset'
  | 'onError'
>().toExtend<keyof views.AsyncBoundaryProps>();
expectTypeOf<
  | 'status'
  | 'error'
  | 'errors'
  | 'retry'
  | 'isRetrying'
  | 'isFetching'
  | 'query'
  | 'queries'
  | 'mutations'
  | 'optional'
  | 'queryState'
  | 'mutationState'
>().toExtend<keyof views.AsyncContext>();
expectTypeOf<
  | 'accent'
  | 'danger'
  | 'text'
  | 'muted'
  | 'surface'
  | 'border'
  | 'buttonBackground'
  | 'buttonText'
  | 'radius'
  | 'space'
  | 'fontSize'
  | 'titleFont'
>().toExtend<keyof views.Theme>();

// What users build by hand needs no new field.
({ kind: 'server' }) satisfies views.ErrorDescription;
({ hasData: false, isFetching: false }) satisfies views.SourceState;
const operation: views.OperationState = {
  status: 'idle',
  isLoading: false,
  isFetching: false,
  isPaused: false,
  isSuccess: false,
  hasError: false,
  hasData: false,
  error: undefined,
  errors: [],
};

const adapter: views.Adapter<{ rows?: string[]; busy: boolean }> = {
  matches: (value) => 'busy' in value,
  read: ({ rows, busy }, previous): views.SourceState => ({
    hasData: !!rows,
    data: rows,
    isFetching: busy,
    isSameRequest: previous?.isFetching,
    memo: ((previous?.memo as number | undefined) ?? 0) + 1,
  }),
};

declare const wrap: (view: ReactNode) => ReactNode;
declare const homeMade: { data?: string[]; loading: boolean; total: number; refetch(): void };

export const app = (
  <AsyncViewProvider adapters={[adapter]} messages={translation} wrap={wrap}>
    <AsyncView
      query={homeMade}
      mergeQueryStates={(sources) =>
        sources.some(({ isFetching }): boolean => isFetching) ? operation : mergeStates(sources)
      }
      isLoading={() => false}
      isFetching
      hasError={false}
      hasData
      isEmpty={(rows) => rows.length === 0}
      onRetry={homeMade.refetch}
    >
      {(rows) => rows.join()}
    </AsyncView>
  </AsyncViewProvider>
);

export const wrapAgain = ({ wrap }: views.AsyncViewOptions) => wrap?.(null);
