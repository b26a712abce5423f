// Each hook costs every settled view time and heap, so a view keeps its state in one. Each concern
// has a slice of it, and sees only that slice and its setter, as if it had a `useState` of its own.
import { useReducer, type Dispatch, type SetStateAction } from 'react';

type Change<State> = (state: State) => State;

export type SetSlice<Value> = Dispatch<SetStateAction<Value | undefined>>;

export function useSlices<State>(create: () => State): [State, Dispatch<Change<State>>] {
  return useReducer(applyChange<State>, undefined, create);
}

export function setterOf<State, Name extends keyof State>(
  change: Dispatch<Change<State>>,
  name: Name,
): Dispatch<SetStateAction<State[Name]>> {
  return (next) =>
    change((state) => {
      const value = next instanceof Function ? next(state[name]) : next;
      return value === state[name] ? state : { ...state, [name]: value };
    });
}

function applyChange<State>(state: State, change: Change<State>): State {
  return change(state);
}
