import type { ReactElement } from 'react';
import { readAnySource } from '../errors/readAnySource.js';
import { allAdapters } from '../sources/allAdapters.js';
import { adapt } from '../sources/adapt.js';
import { resolve } from '../status/resolve.js';
import { isPlainObject } from '../sources/isEmptyData.js';
import type { CheckGroup, CheckResult, ResolvedData } from '../sources/resultTypes.js';
import type { Adapter } from '../sources/sourceState.js';
import type { SourceOptions } from '../switch/sourceProps.js';
import type { ViewOptions } from '../switch/createAsyncView.js';
import { Switch } from './Switch.js';
import type { SwitchProps } from '../switch/useSwitch.js';

/** Options about what goes beside or around the content have no meaning without content. */
type AboutContent =
  | 'fetching'
  | 'notice'
  | 'showFetching'
  | 'showMutations'
  | 'fetchingDelay'
  | 'dim'
  | 'minDuration'
  | 'mergeMutationStates'
  | 'ErrorBoundary'
  | 'errorBoundaryProps'
  | 'resetKeys'
  | 'optional'
  | 'mutations'
  | 'isFetching';

type Options<Data> = Omit<ViewOptions & SourceOptions<Data, never, never>, AboutContent>;

/**
 * For early returns: the view to show, or `undefined` when the data is ready. It is no hook, so it
 * may be called anywhere. Empty data counts as ready unless the call passes `empty` or `isEmpty`.
 */
export function renderAsyncStatus<Query extends object>(
  result: Query & CheckResult<Query>,
  options?: Options<NoInfer<ResolvedData<Query, never>>>,
): ReactElement | undefined;
export function renderAsyncStatus<const Queries extends object>(
  results: Queries & CheckGroup<Queries>,
  options?: Options<NoInfer<ResolvedData<never, Queries>>>,
): ReactElement | undefined;
export function renderAsyncStatus(
  results: unknown,
  options: Options<never> = {},
): ReactElement | undefined {
  const props = {
    ...options,
    [isGroup(results, options.adapters) ? 'queries' : 'query']: results,
  } as SwitchProps;

  const { status, queryState } = resolve(props, readAnySource, {}, () => {}).context;
  const showsEmpty = options.empty !== undefined || options.isEmpty !== undefined;
  const isReady = status === 'success' || (status === 'empty' && !showsEmpty && queryState.hasData);

  // The element has the memory that this function lacks, and so keeps the panel up through a retry.
  return isReady ? undefined : <Switch {...props} empty={showsEmpty ? props.empty : null} />;
}

/** A record of results may use a name such as `pending`, and so look like a result itself. */
function isGroup(value: unknown, adapters?: readonly Adapter[]): boolean {
  if (!Array.isArray(value) && !isPlainObject(value)) return false;
  const isResult = (key: string) =>
    adapt((value as Record<string, unknown>)[key], allAdapters, adapters);
  return !adapt(value, allAdapters, adapters) || Object.keys(value).every(isResult);
}
