import { Fragment, useContext, type ReactElement, type ReactNode } from 'react';
import { DefaultsContext } from '../provider/DefaultsContext.js';
import { mergeOptions } from '../provider/mergeOptions.js';
import type { Memory } from '../sources/readSource.js';
import type { AsyncContext } from '../status/context.js';
import { withLazyFetching } from '../status/withLazyFetching.js';
import type { ExtendedDefaults } from './extensions.js';
import type { Kit } from './kit.js';
import { hasViewsBeside } from './placeBeside.js';
import { surround } from './surround.js';
import { useViews, type SwitchOptions, type SwitchState } from './useViews.js';
import { ScopeContext, type ViewScope } from './ViewScope.js';

type Children = ReactNode | ((data: unknown, context: AsyncContext) => ReactNode);

/** The props of `AsyncView`, without the type parameters that tie data to children. */
export interface SwitchProps extends SwitchOptions {
  children?: Children;
}

/** The body of `AsyncView`. */
export function useSwitch(kit: Kit, props: SwitchProps, boundary?: ViewScope): ReactElement {
  const options = mergeOptions<ExtendedDefaults, SwitchProps>(useContext(DefaultsContext), props);
  const outer = useContext(ScopeContext);
  const model = useViews(options, () => createState(kit, outer, boundary, options));
  const { views, resolution } = model;
  const { scope, resetCount } = model.state;

  const hasContent = views.status === 'success';
  const content =
    hasContent && renderContent(options, resolution.data, withLazyFetching(resolution.context));
  const wasSettled =
    (scope.shows ?? 'content') === 'content' &&
    scope.resetCount === resetCount &&
    !scope.isEndingQueued?.() &&
    !kit.afterEffects?.(model);
  if (hasContent && wasSettled && !hasViewsBeside(views) && !options.onShow) {
    return inOwnPlace(model.state, content);
  }

  const { before, main, after } = surround(model, content, !!boundary);
  return (
    <>
      {before}
      {inOwnPlace(model.state, main)}
      {after}
    </>
  );
}

function createState(
  kit: Kit,
  outer: ViewScope | undefined,
  boundary: ViewScope | undefined,
  { resetKeys }: SwitchProps,
): SwitchState {
  const memory: Memory = {};
  return { memory, scope: boundary ?? { kit, outer, memory }, resetKeys };
}

/** By its key, the content keeps its place in React's tree whether or not anything is around it. */
function inOwnPlace({ scope, resetCount }: SwitchState, main: ReactNode): ReactElement {
  return (
    <ScopeContext.Provider key="main" value={scope}>
      {resetCount ? <Fragment key={resetCount}>{main}</Fragment> : main}
    </ScopeContext.Provider>
  );
}

function renderContent(options: SwitchProps, data: unknown, context: AsyncContext): ReactNode {
  const { children, ErrorBoundary, errorBoundaryProps } = options;
  if (!ErrorBoundary) return callChildren({ children, data, context });
  return (
    <ErrorBoundary {...errorBoundaryProps}>
      <CallChildren data={data} context={context}>
        {children}
      </CallChildren>
    </ErrorBoundary>
  );
}

interface CallChildrenProps {
  children: Children;
  data: unknown;
  context: AsyncContext;
}

function callChildren({ children, data, context }: CallChildrenProps): ReactNode {
  return typeof children === 'function' ? children(data, context) : children;
}

/** Runs the children function below the boundary, so that the boundary catches its errors too. */
function CallChildren(props: CallChildrenProps): ReactNode {
  return callChildren(props);
}
