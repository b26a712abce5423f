// Stories that try the command itself, and are no part of the score.
import { delay, http, HttpResponse } from 'msw';
import { useEffect, useState } from 'react';
import { orders } from '../api.js';
import { getJson } from '../libraries.jsx';
import { Card, Failure, List, Ring, useJson } from '../parts.jsx';

export default { title: 'Odd', tags: ['odd'] };

function Spins({ url = '/api/account', load }) {
  const { data } = useJson(url, load);
  return data ? <Card title="Loaded" /> : <Ring />;
}

function Orders() {
  const { data, error } = useJson('/api/orders');
  if (error) return <Failure>Could not load</Failure>;
  return data ? <List rows={data} empty="No orders" /> : <Ring />;
}

function freeze() {
  for (;;);
}

const answering = (resolver) => ({ handlers: [http.get('/api/*', resolver)] });
const search = (url) =>
  fetch(url, { method: 'POST' }).then((response) =>
    response.ok ? response.json() : Promise.reject(),
  );
const searchHandlers = [http.post('/api/search', () => HttpResponse.json({ id: 1 }))];

export const NoRequest = { render: () => <Card title="Still" /> };
export const FailsOnPurpose = {
  render: () => <Spins />,
  parameters: answering(() => new HttpResponse(null, { status: 500 })),
};
export const NeverAnswers = {
  render: () => <Spins />,
  parameters: answering(() => delay('infinite')),
};
export const Slow = {
  render: () => <Orders />,
  parameters: answering(() => delay(2000).then(() => HttpResponse.json(orders))),
};
export const Writes = {
  render: () => <Spins url="/api/search" load={search} />,
  parameters: { handlers: searchHandlers },
};
export const PostThatReads = {
  render: Writes.render,
  parameters: { handlers: searchHandlers, asyncState: { reads: ['/api/search'] } },
};
export const PollWipesRows = {
  render: function Story() {
    const [state, setState] = useState({});
    useEffect(() => {
      const poll = () =>
        getJson('/api/orders').then(
          (rows) => setState({ rows }),
          (error) => setState({ error }),
        );
      poll();
      const timer = setInterval(poll, 30_000);
      return () => clearInterval(timer);
    }, []);
    if (state.error) return <Failure>Could not load</Failure>;
    return state.rows ? <List rows={state.rows} empty="No orders" /> : <Ring />;
  },
};
export const IgnoresCheck = {
  render: () => <Spins />,
  parameters: { asyncState: { audit: { ignore: ['endless-loader'] } } },
};
export const IgnoresEndpoint = {
  render: () => <Spins />,
  parameters: { asyncState: { audit: { ignore: ['GET /api/account'] } } },
};
export const OptsOut = { render: () => <Spins />, parameters: { asyncState: { audit: false } } };

export const SetsUpAndPlays = {
  render: () => <Orders />,
  loaders: () => getJson('/api/members').then(() => ({})),
  play: ({ canvas }) => canvas.getByText('A play function that ran would fail here'),
};

export const OwnMock = {
  render: () => <Spins url="/not/served" />,
  beforeEach() {
    window.fetch = async () => ({ ok: true, json: async () => ({ id: 1 }) });
  },
};

export const Hostile = {
  name: '<img src=x onerror="document.title=1">',
  render: function Screen() {
    const url = '/api/account?access_token=hunter2';
    const { error } = useJson(url);
    if (error) throw new Error(`</q><script>document.title=1</script>\u001b[2J at ${url}`);
    return <Card title="Account" />;
  },
};

export const Throws = {
  render() {
    throw new Error('Broken from the start');
  },
};

export const PollsWithNoPause = {
  render: function Screen() {
    const [count, setCount] = useState(0);
    useEffect(() => void getJson('/api/offer').then(() => setCount(count + 1)), [count]);
    return count;
  },
};

export const Freezes = { tags: ['stuck'], render: freeze };
export const NeverStarts = {
  tags: ['stuck'],
  render: () => null,
  loaders: () => new Promise(() => {}),
};

export const RunsOutOfMemory = {
  tags: ['stuck'],
  render() {
    const hoard = [];
    for (;;) hoard.push(new Array(2 ** 24).fill(0.5));
  },
};

export const FreezesOnFailure = {
  tags: ['stuck'],
  render: function Screen() {
    const { error } = useJson('/api/account');
    return error instanceof TypeError ? freeze() : <Card title="Account" />;
  },
};
