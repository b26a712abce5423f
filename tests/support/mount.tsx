import { act, render } from '@testing-library/react';
import { AsyncView } from 'async-state-views';
import { useEffect } from 'react';
import { rowsOf } from './libraries';

/** Renders an `AsyncView` over one of a library's real hooks, and hands the test its result. */
export function mount(library, useResult, { initialProps, children, ...viewProps } = {}) {
  const client = library.create();
  const latest = {};

  function Screen(props) {
    const result = useResult(client, props);
    useEffect(() => void (latest.result = result));
    return (
      <AsyncView query={result} minDuration={0} {...viewProps}>
        {children ?? ((data) => <output>{rowsOf(data)}</output>)}
      </AsyncView>
    );
  }

  const { rerender, unmount } = render(<Screen {...initialProps} />, { wrapper: client.Provider });
  return {
    client,
    latest,
    unmount,
    setProps: (props) => rerender(<Screen {...props} />),
    /** Calls `refresh`, `loadMore` or `start` on the latest result. */
    call: (action, ...args) => act(() => void client[action](latest.result, ...args)),
  };
}

export const mountItems = (library, viewProps) =>
  mount(library, (client, { id = 'a', ...options }) => client.useItems(id, options), viewProps);
