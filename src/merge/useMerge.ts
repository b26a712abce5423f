'use client';

import { useState } from 'react';
import { stateOf } from '../sources/tuple.js';
import { readKeys, type GetPath } from './getPath.js';
import { mapValues } from './mapValues.js';
import { trackReads } from './trackReads.js';

type Results = Record<string, unknown> & { merged?: never };

type StateOf<Result> = Result extends readonly (infer Member)[]
  ? Exclude<Member, (...args: never[]) => unknown>
  : Result;

type FieldOf<State, Field> = State extends unknown
  ? Field extends keyof State
    ? State[Field]
    : undefined
  : never;

type Values<All extends Results, Field> = FieldOf<StateOf<All[keyof All]>, Field>[];

type Combinators<All extends Results, Merged> = {
  [Field in keyof Merged]: (values: Values<All, Field>) => Merged[Field];
};

type Merge<All extends Results> = <Merged>(
  combinators: Combinators<All, Merged>,
) => All & { merged: Merged };

/**
 * Combines fields of any hooks' results: `useMerge({ a, b })({ loading: By.Truthy })`.
 * Pass a function to let one hook depend on the last result of another.
 */
export function useMerge<All extends Results>(
  hooks: All | ((last: Readonly<Record<string, unknown>>, get: GetPath) => All),
): Merge<All> {
  const [last, setLast] = useState<Results>({});
  const reads = trackReads(last);
  const results = typeof hooks === 'function' ? hooks(reads.last, reads.get) : hooks;

  // React renders again at once, so nothing is committed with a dependent hook one step behind.
  if (reads.differsFrom(results)) setLast(results);

  const states = Object.values(results).map(stateOf);
  return <Merged>(combinators: Combinators<All, Merged>) => {
    const merged = mapValues(
      combinators as Record<string, (values: unknown[]) => unknown>,
      (combine, field) => combine(states.map((state) => readKeys(state, [field]))),
    );
    return { ...results, merged: merged as Merged };
  };
}
