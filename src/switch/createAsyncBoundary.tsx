'use client';

import {
  Suspense,
  useContext,
  useState,
  useTransition,
  type ErrorInfo,
  type ReactElement,
  type ReactNode,
} from 'react';
import { ErrorBoundary, type FallbackProps } from 'react-error-boundary';
import { isRedirect } from '../errors/isRedirect.js';
import { DefaultsContext } from '../provider/DefaultsContext.js';
import type { Adapter, SourceState } from '../sources/sourceState.js';
import type { ViewOptions } from './createAsyncView.js';
import { Announcer } from '../announce/Announcer.js';
import { FocusGuard } from '../focus/FocusGuard.js';
import { FocusKeeper } from '../focus/FocusKeeper.js';
import type { ExtendedDefaults } from './extensions.js';
import { prepareKit, type AsyncKit, type Kit } from './kit.js';
import { NoteShown } from './surround.js';
import { useSwitch } from './useSwitch.js';
import { ScopeContext, type ViewScope } from './ViewScope.js';

type FallbackOptions = Pick<
  ViewOptions,
  | 'loading'
  | 'error'
  | 'components'
  | 'componentProps'
  | 'delay'
  | 'slowAfter'
  | 'size'
  | 'label'
  | 'compact'
  | 'wrap'
  | 'describeError'
  | 'onSignIn'
>;

export interface AsyncBoundaryProps extends FallbackOptions {
  /** A change in any of these clears the error. */
  resetKeys?: unknown[] | undefined;
  /** Runs before the children are tried again. Drop the cached failure here. */
  onReset?: (() => void) | undefined;
  /** Runs for each error that is caught, for instance to report it. */
  onError?: ((error: unknown, info: ErrorInfo) => void) | undefined;
  children?: ReactNode;
}

/** Makes an `AsyncBoundary` that draws with the views of this kit. */
export function createAsyncBoundary(given: AsyncKit): (props: AsyncBoundaryProps) => ReactElement {
  const kit = prepareKit(given);
  return function AsyncBoundary(props) {
    return useBoundary(kit, props);
  };
}

/** A boundary has no hook's result to read, only the state that `Failed` makes. */
const caughtAdapter: Adapter<SourceState> = { matches: () => true, read: (state) => state };

function useBoundary(
  kit: Kit,
  { resetKeys, onReset, onError, children, ...options }: AsyncBoundaryProps,
): ReactElement {
  const outer = useContext(ScopeContext);
  const [scope] = useState<ViewScope>({ kit, outer });
  const defaults: ExtendedDefaults | undefined = useContext(DefaultsContext);
  const phase = { options, scope };

  // Suspense is outermost, so that a retry can suspend behind the panel without replacing it.
  return (
    <Suspense fallback={<Loading {...phase} />}>
      <ErrorBoundary
        resetKeys={resetKeys}
        onReset={() => onReset?.()}
        onError={onError}
        fallbackRender={(caught) => {
          if (isFrameworkSignal(caught.error) || isRedirect(caught.error)) throw caught.error;
          return <Failed {...caught} {...phase} />;
        }}
      >
        <FocusGuard owner={scope} ignoresUpdates>
          <ScopeContext.Provider value={scope}>
            {defaults?.forcesBoundaries ? <Forced {...phase}>{children}</Forced> : children}
          </ScopeContext.Provider>
        </FocusGuard>
        <Arrived {...phase} />
      </ErrorBoundary>
    </Suspense>
  );
}

interface PhaseProps {
  options: FallbackOptions;
  scope: ViewScope;
}

function Forced({ options, scope, children }: PhaseProps & { children: ReactNode }): ReactElement {
  return useSwitch(scope.kit, { ...options, children });
}

function Loading({ options, scope }: PhaseProps): ReactElement {
  return useSwitch(scope.kit, { ...options, isLoading: true }, scope);
}

function Failed({
  error,
  resetErrorBoundary,
  options,
  scope,
}: PhaseProps & FallbackProps): ReactElement {
  const [isFetching, startTransition] = useTransition();
  const retry = () => startTransition(() => resetErrorBoundary());
  const query: SourceState = { hasData: false, error: error || {}, isFetching, retry };
  return useSwitch(scope.kit, { ...options, query, adapters: [caughtAdapter] }, scope);
}

function Arrived({ options: { label }, scope }: PhaseProps): ReactElement {
  const messages = useContext(DefaultsContext)?.messages;
  return (
    <>
      <FocusKeeper owner={scope} />
      <Announcer
        speaker={scope}
        announcement={{ status: 'success' }}
        wording={{ label, messages }}
      />
      <NoteShown scope={scope} shows="content" />
    </>
  );
}

/** Next.js throws to redirect, to show its not-found page, and to leave static rendering. */
function isFrameworkSignal(error: unknown): boolean {
  try {
    return /^(NEXT_|BAILOUT_TO_CLIENT_SIDE_RENDERING)/.test((error as { digest: string }).digest);
  } catch {
    return false;
  }
}
