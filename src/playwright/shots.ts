import type { RequestState } from '../requests/requestStates.js';
import type { ToolbarState } from '../testing/storyStates.js';

export type ShotState = ToolbarState | RequestState | 'real';
export type Globals = Record<string, string | number | boolean>;

/** One screenshot: a story, in a state, with a set of globals. */
export interface Shot {
  id: string;
  state: ShotState;
  globals: Globals;
}

/** Teams commit baselines under these names, so they never change. */
export function shotName(state: ShotState, globals: Globals): string {
  const pairs = Object.keys(globals)
    .sort()
    .map((name) => `${name}-${globals[name]}`);
  return [state, ...pairs].join('--');
}

export function storyPath(id: string, state: ShotState, globals: Globals): string {
  const pairs = Object.entries({ ...globals, asyncState: state } as Globals).map(
    ([name, value]) => {
      // Storybook drops any other value in silence, and the picture would be of the default.
      if (!/^[\w -]+$/.test(`${name}${value}`)) {
        throw new Error(
          `async-state-views: Storybook cannot take the global ${name}: ${value} in a URL. Use letters, digits, spaces, - and _.`,
        );
      }
      return `${name}:${typeof value === 'boolean' ? '!' : ''}${value}`;
    },
  );
  const search = new URLSearchParams({ id, viewMode: 'story', globals: pairs.join(';') });
  return `/iframe.html?${search}`;
}
