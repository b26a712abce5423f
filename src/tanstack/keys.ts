type Params = Readonly<Record<string, string | number | readonly string[] | null | undefined>>;

export interface RouteExtensions {
  params?: Params;
  searchParams?: Params | Pick<URLSearchParams, 'get'>;
}

/**
 * What variables may depend on. Augment this interface to add values of your own, or to give
 * `params` and `searchParams` the types that they have in your app.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface QueryExtensions extends RouteExtensions {}

type Lazy<Value> = Value | ((extensions: QueryExtensions) => Value);

/** Variables as a caller gives them: any of them, or all at once, may be a function. */
export type VariablesInput<Variables extends readonly unknown[]> =
  | { readonly [Index in keyof Variables]: Lazy<Variables[Index]> }
  | ((extensions: QueryExtensions) => Readonly<Variables>);

type Second<Name extends string, Value> = undefined extends Value
  ? Partial<Record<Name, Lazy<Value>>>
  : Record<Name, Lazy<Value>>;

/** Variables as props: `variables` as an array, or `path` followed by `body` or `variables`. */
export type VariablesProps<Variables extends readonly unknown[]> =
  | { path?: never; body?: never; variables?: VariablesInput<Variables> }
  | (Variables extends readonly [] | readonly [unknown, unknown, unknown, ...unknown[]]
      ? never
      : { path: Lazy<Variables[0]> } & (
          | ({ variables?: never } & Second<'body', Variables[1]>)
          | ({ body?: never } & Second<'variables', Variables[1]>)
        ));

export type KeyFn<Variables extends readonly unknown[]> = (
  variables: VariablesInput<Variables>,
  extensions: QueryExtensions,
) => readonly unknown[];

/** Stands for a missing provider. */
export const noExtensions = {} as QueryExtensions;

/** Makes a query key of the variables, calling those that are functions of the extensions. */
export function defaultKeyFn(
  variables: VariablesInput<readonly unknown[]>,
  extensions: QueryExtensions,
): unknown[] {
  function resolve(variable: unknown): unknown {
    if (typeof variable !== 'function') return variable;
    if (extensions === noExtensions) {
      throw new Error(
        'async-state-views: a query variable is a function of the extensions, but there are none. ' +
          'Add a <QueryExtensionsProvider> above, or pass the extensions to `key` or `options`.',
      );
    }
    return (variable as (extensions: QueryExtensions) => unknown)(extensions);
  }

  const list = resolve(variables);
  if (!Array.isArray(list)) {
    throw new TypeError('async-state-views: `variables` must be an array unless `path` is given.');
  }

  const key = list.map(resolve);
  // `['a']` and `['a', undefined]` are the same call, but would hash to two cache entries.
  while (key.length > 0 && key.at(-1) === undefined) key.pop();
  return key;
}
