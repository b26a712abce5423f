// Runs in the browser, on production React. `run.js` calls `window.bench`.
import { notifyManager, QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query';
import { AsyncView, isEmptyList, renderAsyncStatus } from 'async-state-views';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { timeOutage, timeToContent } from './screens.jsx';

// Updates reach React at once, so that one measured call holds all of the work.
notifyManager.setScheduler((notify) => notify());

const variants = {
  handWritten: function HandWritten({ options }) {
    const query = useQuery(options);
    if (query.isPending) return <p>Loading…</p>;
    if (query.isError) return <p>{query.error.message}</p>;
    if (query.data.length === 0) return <p>Nothing here</p>;
    return <p>{query.data[0]}</p>;
  },
  ours: function Ours({ options }) {
    return <AsyncView query={useQuery(options)}>{(rows) => <p>{rows[0]}</p>}</AsyncView>;
  },
};

function prepare(variant, count, queryFn) {
  const client = new QueryClient({
    defaultOptions: { queries: { staleTime: Infinity, gcTime: Infinity } },
  });
  const all = Array.from({ length: count }, (_, id) => ({ queryKey: [id], queryFn }));
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  const View = variants[variant];

  function expectText(text) {
    if (container.lastChild.textContent !== text)
      throw new Error(`${variant} does not show "${text}".`);
  }

  return {
    container,
    expectText,
    fill: (text) =>
      flushSync(() =>
        notifyManager.batch(() =>
          all.forEach(({ queryKey }) => client.setQueryData(queryKey, [text])),
        ),
      ),
    mount: () =>
      flushSync(() =>
        root.render(
          <QueryClientProvider client={client}>
            {all.map((options, id) => (
              <View key={id} options={options} />
            ))}
          </QueryClientProvider>,
        ),
      ),
    dispose() {
      root.unmount();
      client.clear();
      container.remove();
    },
  };
}

function time(action) {
  window.gc();
  const start = performance.now();
  action();
  return performance.now() - start;
}

/** Counts calls to a method while `action` runs. */
function countCalls(owner, method, action) {
  const original = owner[method];
  let calls = 0;
  owner[method] = function counted(...args) {
    calls++;
    return original.apply(this, args);
  };
  action();
  owner[method] = original;
  return calls;
}

const unused = () => Promise.reject(new Error('The cache should have answered.'));
const lists = {};
let held;

function mountCached(variant, count) {
  const app = prepare(variant, count, unused);
  app.fill('first');
  app.mount();
  app.expectText('first');
  return app;
}

// An app always has some views on screen. With none, each forced collection would also throw away
// the optimised code, and the timings would be of the compiler.
for (const variant in variants) mountCached(variant, 1).fill('second');

window.bench = {
  timeToContent,
  timeOutage,

  timeMountAndUpdate(variant, count) {
    const app = prepare(variant, count, unused);
    app.fill('first');
    const mount = time(app.mount);
    app.expectText('first');
    const update = time(() => app.fill('second'));
    app.expectText('second');
    app.dispose();
    return { mount, update };
  },

  async countCommits(variant) {
    window.commits = 0;
    mountCached(variant, 1).dispose();
    const cached = window.commits;

    window.commits = 0;
    const app = prepare(variant, 1, async () => ['loaded']);
    app.mount();
    // Past `delay` and `minDuration`, where a stray timer would commit.
    await new Promise((resolve) => setTimeout(resolve, 700));
    app.expectText('loaded');
    app.dispose();
    return { cached, fastLoad: window.commits };
  },

  countResources(variant, count) {
    const app = prepare(variant, count, unused);
    app.fill('first');
    let timers;
    const listeners = countCalls(EventTarget.prototype, 'addEventListener', () => {
      timers = countCalls(window, 'setTimeout', app.mount);
    });
    const nodes = document.querySelectorAll('*').length;
    app.dispose();
    return { timers, listeners, nodes };
  },

  hold(variant, count) {
    held?.dispose();
    held = variant && mountCached(variant, count);
    // React keeps a second copy of each fiber from the first update on.
    held?.fill('second');
  },

  churn(rounds, count) {
    for (let round = 0; round < rounds; round++) mountCached('ours', count).dispose();
  },

  timeChoice(rowCount) {
    // Both lists stay alive, so that the collector has the same heap to work on each time.
    const result = {
      data: { count: rowCount, results: (lists[rowCount] ??= Array(rowCount).fill('row')) },
      isLoading: false,
    };
    const calls = 50_000;
    const milliseconds = time(() => {
      for (let call = 0; call < calls; call++) renderAsyncStatus(result, { isEmpty: isEmptyList });
    });
    return (milliseconds * 1000) / calls;
  },
};
