import { Fragment, useContext, type ReactElement, type ReactNode } from 'react';
import { DefaultsContext } from '../provider/DefaultsContext.js';
import { mergeOptions } from '../provider/mergeOptions.js';
import type { AsyncContext } from '../status/context.js';
import { withLazyFetching } from '../status/withLazyFetching.js';
import { awaitsLoad } from './AfterEffects.js';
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
  const model = useViews(options, () => ({
    ...createState(kit, outer, boundary),
    resetKeys: options.resetKeys,
  }));
  const { views, resolution } = model;
  const { scope, resetCount } = model.state;

  const hasContent = views.status === 'success';
  const content =
    hasContent && renderContent(options, resolution.data, withLazyFetching(resolution.context));
  const wasSettled =
    (scope.shows ?? 'content') === 'content' &&
    scope.resetCount === resetCount &&
    !awaitsLoad(model);
  if (hasContent && wasSettled && !hasViewsBeside(views) && !options.onShow) {
    return inPlaces(model.state, false, content, false);
  }

  const { before, main, after } = surround(model, content, !!boundary);
  return inPlaces(model.state, before, main, after);
}

function createState(kit: Kit, outer: ViewScope | undefined, boundary?: ViewScope): SwitchState {
  const memory = {};
  return { memory, scope: boundary ?? { kit, outer, memory } };
}

/** The content has a place of its own, so that nothing ever moves it in React's tree but a reset. */
function inPlaces(
  { scope, resetCount }: SwitchState,
  before: ReactNode,
  main: ReactNode,
  after: ReactNode,
): ReactElement {
  return (
    <>
      {before}
      <ScopeContext.Provider value={scope}>
        {resetCount ? <Fragment key={resetCount}>{main}</Fragment> : main}
      </ScopeContext.Provider>
      {after}
    </>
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
