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
import type { ViewOptions } from './AsyncView.js';
import { Announcer, watchContent } from '../announce/Announcer.js';
import type { ExtendedDefaults } from '../switch/extensions.js';
import { Switch } from '../switch/Switch.js';
import { WaitContext } from '../timing/Wait.js';
import { useSwitch, type BoundaryMemory } from '../switch/useSwitch.js';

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

/**
 * Suspense and an error boundary with the same views as `AsyncView`. Like any error boundary, it
 * does not catch errors in event handlers or during server rendering.
 *
 * Use it around components that suspend or throw: `useSuspenseQuery`, `use()` and `lazy()`.
 */
export function AsyncBoundary({
  resetKeys,
  onReset,
  onError,
  children,
  ...options
}: AsyncBoundaryProps): ReactElement {
  const outer = useContext(WaitContext);
  const [memory] = useState<BoundaryMemory>({ announcer: {}, focus: {}, wait: { outer } });
  const defaults: ExtendedDefaults | undefined = useContext(DefaultsContext);

  // Suspense is outermost, so that a retry can suspend behind the panel without replacing it.
  return (
    <Suspense fallback={<Loading options={options} memory={memory} />}>
      <ErrorBoundary
        resetKeys={resetKeys}
        onReset={() => onReset?.()}
        onError={onError}
        fallbackRender={(caught) => {
          if (isFrameworkSignal(caught.error) || isRedirect(caught.error)) throw caught.error;
          return <Failed {...caught} options={options} memory={memory} />;
        }}
      >
        <WaitContext.Provider value={memory.wait}>
          {defaults?.forcesBoundaries ? <Switch {...options}>{children}</Switch> : children}
        </WaitContext.Provider>
        <Arrived options={options} memory={memory} />
      </ErrorBoundary>
    </Suspense>
  );
}

interface PhaseProps {
  options: FallbackOptions;
  memory: BoundaryMemory;
}

function Loading({ options, memory }: PhaseProps): ReactElement {
  return useSwitch({ ...options, isLoading: true }, memory);
}

function Failed({
  error,
  resetErrorBoundary,
  options,
  memory,
}: PhaseProps & FallbackProps): ReactElement {
  const [isLoading, startTransition] = useTransition();
  const refetch = () => startTransition(() => resetErrorBoundary());
  return useSwitch({ ...options, query: { error: error || {}, isLoading, refetch } }, memory);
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
