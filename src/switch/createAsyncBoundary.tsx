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
import { Announcer, watchContent } from '../announce/Announcer.js';
import type { ExtendedDefaults } from './extensions.js';
import { prepareKit, type AsyncKit, type Kit } from './kit.js';
import { WaitContext } from '../timing/Wait.js';
import { useSwitch, type BoundaryMemory } from './useSwitch.js';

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
  const kit = prepareKit({ ...given, adapters: [caughtAdapter] });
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
  const outer = useContext(WaitContext);
  const [memory] = useState<BoundaryMemory>({ announcer: {}, focus: {}, wait: { outer } });
  const defaults: ExtendedDefaults | undefined = useContext(DefaultsContext);
  const phase = { kit, options, memory };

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
        <WaitContext.Provider value={memory.wait}>
          {defaults?.forcesBoundaries ? <Forced {...phase}>{children}</Forced> : children}
        </WaitContext.Provider>
        <Arrived {...phase} />
      </ErrorBoundary>
    </Suspense>
  );
}

interface PhaseProps {
  kit: Kit;
  options: FallbackOptions;
  memory: BoundaryMemory;
}

function Forced({ kit, options, children }: PhaseProps & { children: ReactNode }): ReactElement {
  return useSwitch(kit, { ...options, children });
}

function Loading({ kit, options, memory }: PhaseProps): ReactElement {
  return useSwitch(kit, { ...options, isLoading: true }, memory);
}

function Failed({
  error,
  resetErrorBoundary,
  kit,
  options,
  memory,
}: PhaseProps & FallbackProps): ReactElement {
  const [isFetching, startTransition] = useTransition();
  const retry = () => startTransition(() => resetErrorBoundary());
  const query: SourceState = { hasData: false, error: error || {}, isFetching, retry };
  // The provider's adapters are for the app's hooks, and one of them might take this for its own.
  return useSwitch(kit, { ...options, query, adapters: [] }, memory);
}

function Arrived({ options: { label }, memory }: PhaseProps): ReactElement {
  const messages = useContext(DefaultsContext)?.messages;
  watchContent(memory, true);
  return (
    <Announcer memory={memory} announcement={{ status: 'success' }} wording={{ label, messages }} />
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
