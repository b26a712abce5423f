// Whole screens, in the browser: time to content, and the cost of a group.
import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query';
import { AsyncGroup, AsyncView } from 'async-state-views';
import { Fragment, useLayoutEffect } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const levels = {
  handWritten: function HandWritten({ options, children }) {
    return useQuery(options).isPending ? <p>Loading…</p> : children;
  },
  ours: function Ours({ options, children }) {
    return <AsyncView query={useQuery(options)}>{children}</AsyncView>;
  },
};

function Content({ onShow }) {
  useLayoutEffect(onShow, [onShow]);
  return <p>Content</p>;
}

async function withRoot(measure) {
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  const result = await measure(root, container);
  root.unmount();
  container.remove();
  return result;
}

/** From the first request to the commit of the content. Each level asks once its parent has data. */
export const timeToContent = (variant, depth, latency) =>
  withRoot(
    (root) =>
      new Promise((resolve) => {
        const Level = levels[variant];
        let start;
        function queryFn() {
          start ??= performance.now();
          return new Promise((answer) => setTimeout(answer, latency, 'data'));
        }

        let tree = <Content onShow={() => resolve(performance.now() - start)} />;
        for (let level = 0; level < depth; level++) {
          tree = <Level options={{ queryKey: [level], queryFn }}>{tree}</Level>;
        }
        root.render(<QueryClientProvider client={new QueryClient()}>{tree}</QueryClientProvider>);
      }),
  );

/** All the views fail at once, and then all recover. */
export const timeOutage = (isGrouped, count) =>
  withRoot((root, container) => {
    const Around = isGrouped ? AsyncGroup : Fragment;
    function show(state) {
      const query = { isLoading: false, refetch() {}, ...state };
      const views = Array.from({ length: count }, (_, key) => (
        <div key={key}>
          <AsyncView query={query}>
            <p>Content</p>
          </AsyncView>
        </div>
      ));
      flushSync(() => root.render(<Around>{views}</Around>));
    }

    show({ data: 1 });
    const start = performance.now();
    show({ error: { status: 500 } });
    const buttonCount = container.querySelectorAll('button').length;
    show({ data: 1 });
    if (buttonCount !== (isGrouped ? 1 : count)) throw new Error(`${buttonCount} buttons show.`);
    return performance.now() - start;
  });
