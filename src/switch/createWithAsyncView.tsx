'use client';

import {
  forwardRef,
  type ComponentProps,
  type ComponentPropsWithRef,
  type ElementType,
  type JSX,
  type ReactNode,
} from 'react';
import type {
  AsyncResult,
  CheckGroup,
  CheckResult,
  ResolvedData,
  ResultRecord,
} from '../sources/resultTypes.js';
import type { NullableOption, SourceOptions } from './sourceProps.js';
import { mergeOptions } from '../provider/mergeOptions.js';
import type { Components } from '../provider/options.js';
import type { ViewOptions } from './createAsyncView.js';
import { createSwitch } from './createSwitch.js';
import type { AsyncKit } from './kit.js';
import type { SwitchProps } from './useSwitch.js';

type Options<Data> = ViewOptions &
  SourceOptions<NonNullable<Data>, ResultRecord, ResultRecord> &
  NullableOption<null extends Data ? boolean : false>;

interface FlatState<Data> {
  data: Data | null | undefined;
  isLoading?: boolean | undefined;
  isFetching?: boolean | undefined;
  error?: unknown;
}

type Without<Key extends string> = Partial<Record<Key, never>>;
type FlatKey = keyof FlatState<unknown>;

type Source<Data> =
  | ({ query: AsyncResult<Data | null> } & Without<'queries' | FlatKey>)
  | ({ queries: { readonly [Key in keyof Data]: AsyncResult<Data[Key]> } } & Without<
      'query' | FlatKey
    >)
  | (FlatState<Data> & Without<'query' | 'queries'>);

type OwnKey = FlatKey | 'query' | 'queries' | 'components' | 'view';

type DataProp<Props> = 'data' extends keyof Props ? Props['data'] : unknown;

type Taken = Exclude<OwnKey, 'data'>;

/** The new component keeps some props for itself, so the wrapped one may not depend on them. */
type CheckProps<Props> =
  object extends Pick<Props, Taken & keyof Props>
    ? unknown
    : { 'Rename this prop, which withAsyncView does not pass on': Taken & keyof Props };

// Distributes, so that props which are a union stay one.
type PassedOn<Props> = Props extends unknown ? Omit<Props, OwnKey> : never;

type WithoutSource<Props> = PassedOn<Props> & {
  /** Replaces built-in views by name. */
  components?: Components | undefined;
  /** Any other option of `AsyncView`. */
  view?: Options<DataProp<Props>> | undefined;
};

export type WithAsyncViewProps<Props> = WithoutSource<Props> & Source<DataProp<Props>>;

type CheckData<Given, Wanted> = [Given] extends [Wanted]
  ? unknown
  : { 'The component needs other data': Wanted };

/** What `withAsyncView` returns. An app that emits declarations must be able to name it. */
export interface WithAsyncViewComponent<Props> {
  // The first two find the data wherever a hook keeps it.
  <Query extends object>(
    props: WithoutSource<Props> &
      Without<'queries' | FlatKey> & {
        query: Query &
          NoInfer<CheckResult<Query> & CheckData<ResolvedData<Query, never>, DataProp<Props>>>;
      },
  ): ReactNode;
  <const Queries extends object>(
    props: WithoutSource<Props> &
      Without<'query' | FlatKey> & {
        queries: Queries &
          NoInfer<CheckGroup<Queries> & CheckData<ResolvedData<never, Queries>, DataProp<Props>>>;
      },
  ): ReactNode;
  (props: WithAsyncViewProps<Props>): ReactNode;
  displayName?: string | undefined;
}

/** What `createWithAsyncView` returns. */
export type WithAsyncView = <Component extends Exclude<ElementType, string>>(
  Component: Component & CheckProps<ComponentProps<Component>>,
  options?: Options<DataProp<ComponentProps<Component>>>,
) => WithAsyncViewComponent<
  JSX.LibraryManagedAttributes<Component, ComponentPropsWithRef<Component>>
>;

/** Makes a `withAsyncView` with this kit. Its flat props need `hookAdapter`. */
export function createWithAsyncView(kit: AsyncKit): WithAsyncView {
  const Switch = createSwitch(kit);
  return (Component, options) => wrap(Switch, Component, options) as never;
}

function wrap(
  Switch: ElementType<SwitchProps>,
  Content: Exclude<ElementType, string>,
  options: object | undefined,
): ElementType {
  const Wrapped = forwardRef<unknown, UntypedProps>(function Wrapped(props, ref) {
    const { query, queries, data, isLoading, isFetching, error, components, view, ...rest } = props;
    const flatState = { data, isLoading, isFetching, error };
    const source = queries ? { queries } : { query: 'query' in props ? query : flatState };
    const viewOptions = mergeOptions(mergeOptions(options, view ?? {}), { components });

    return (
      <Switch {...(viewOptions as SwitchProps)} {...source}>
        {(loaded) => <Content {...rest} {...(ref && { ref })} data={loaded} />}
      </Switch>
    );
  });

  Wrapped.displayName = `withAsyncView(${nameOf(Content)})`;
  return Wrapped;
}

interface UntypedProps
  extends Partial<FlatState<unknown>>, Pick<SwitchProps, 'query' | 'queries' | 'components'> {
  view?: object;
}

interface Named {
  displayName?: string | undefined;
  name?: string | undefined;
  /** The inner component of `memo`. */
  type?: Named;
  /** The inner function of `forwardRef`. */
  render?: Named;
}

function nameOf({ displayName, name, type, render }: Named): string {
  const inner = type ?? render;
  return displayName || name || (inner ? nameOf(inner) : 'Component');
}
