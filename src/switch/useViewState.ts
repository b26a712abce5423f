import { useReducer } from 'react';

type Patch<State> = Partial<State> | ((state: State) => Partial<State> | false);

export type Update<State> = (patch: Patch<State>) => void;

/**
 * All of a view's React state in one hook, since each hook costs every settled view time and heap.
 * Each field has one owner, which declares its type.
 */
export function useViewState<State>(create: () => State): [State, Update<State>] {
  return useReducer(applyPatch<State>, undefined, create);
}

function applyPatch<State>(state: State, patch: Patch<State>): State {
  const changes = typeof patch === 'function' ? patch(state) : patch;
  return changes ? { ...state, ...changes } : state;
}
