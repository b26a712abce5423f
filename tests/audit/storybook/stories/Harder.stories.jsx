// A second held-out set, written to trip the checks. Its labels are as in Known.stories.jsx.
import { useQuery as useApollo } from '@apollo/client/react';
import { useQuery, useQueries, useInfiniteQuery } from '@tanstack/react-query';
import {
  Alert,
  Avatar,
  Backdrop,
  Button,
  CircularProgress,
  Dialog,
  LinearProgress,
  Skeleton,
  TextField,
  MenuItem,
  Typography,
} from '@mui/material';
import axios from 'axios';
import { http, HttpResponse, delay } from 'msw';
import { Component, Suspense, use, useEffect, useState } from 'react';
import useSWR from 'swr';
import { orders } from '../api.js';
import { getJson, ORDERS, MEMBERS, ACCOUNT, useReadQuery, withLibraries } from '../libraries.jsx';
import { Card, Rows, Ring, Bars, useJson, Failure, List } from '../parts.jsx';

export default { title: 'Harder', tags: ['harder'], decorators: [withLibraries] };

const useRead = (path) => useQuery({ queryKey: [path], queryFn: () => getJson(`/api/${path}`) });

// These are right.

export const MuiAlert = {
  render: function Story() {
    const query = useRead('orders');
    return (
      <Card title="Orders">
        {query.data ? (
          <List rows={query.data} empty="No orders yet" />
        ) : query.isError ? (
          <Alert severity="error" action={<Button onClick={query.refetch}>Retry</Button>}>
            We hit a snag
          </Alert>
        ) : (
          <>
            <Skeleton />
            <Skeleton animation="wave" />
          </>
        )}
      </Card>
    );
  },
};

export const SameWordsForEmptyHeading = {
  render: function Story() {
    const query = useRead('orders');
    return (
      <Card title="Orders">
        {query.data ? (
          <List rows={query.data} empty="Nothing to show" />
        ) : query.isError ? (
          <p>Nothing to show. The connection was lost.</p>
        ) : (
          <Ring />
        )}
      </Card>
    );
  },
};

export const DisabledSelect = {
  render: function Story() {
    const { data, error } = useSWR('/api/members', getJson);
    return (
      <form>
        <TextField label="Title" />
        <TextField
          select
          label="Assignee"
          disabled={!data}
          value=""
          sx={{ width: 200 }}
          helperText={
            !data && error
              ? 'People list is out of reach'
              : data?.length === 0
                ? 'Invite someone first'
                : !data
                  ? 'Loading people'
                  : ' '
          }
        >
          {(data ?? []).map((member) => (
            <MenuItem key={member.id} value={member.id}>
              {member.name}
            </MenuItem>
          ))}
        </TextField>
      </form>
    );
  },
};

export const NativeSelect = {
  render: function Story() {
    const { data, error } = useSWR('/api/members', getJson);
    return (
      <label>
        Assignee{' '}
        <select disabled={!data}>
          {data ? (
            data.length ? (
              data.map((member) => <option key={member.id}>{member.name}</option>)
            ) : (
              <option>Nobody to choose</option>
            )
          ) : error ? (
            <option>Could not load people</option>
          ) : (
            <option>Loading…</option>
          )}
        </select>
      </label>
    );
  },
};

export const PlaceholderSaysIt = {
  tags: ['no-text-node'],
  render: function Story() {
    const query = useRead('members');
    return (
      <div>
        <h2>Invite</h2>
        <input
          disabled={!query.data}
          placeholder={
            query.data
              ? `Search ${query.data.length} people`
              : query.isError
                ? 'Search is unavailable'
                : 'Loading…'
          }
        />
        {query.data && <List rows={query.data} empty="No people" />}
      </div>
    );
  },
};

export const DashesInStats = {
  render: function Story() {
    const query = useReadQuery('account');
    return (
      <Card title="Balance">
        <p className="figure">{query.data ? `$${query.data.balance}` : '—'}</p>
        {query.isError && <small>Balance is not available right now</small>}
      </Card>
    );
  },
};

export const AvatarFallback = {
  render: function Story() {
    const { data } = useSWR('/api/account', getJson);
    return (
      <header>
        <h1>Dashboard</h1>
        <nav>
          <a href="#a">Home</a> <a href="#b">Reports</a>
        </nav>
        <Avatar>{data?.name[0]}</Avatar>
        <main>
          <p>
            Welcome to your workspace. Pick a report on the left to get started with this quarter's
            numbers.
          </p>
        </main>
      </header>
    );
  },
};

export const ErrorDialog = {
  render: function Story() {
    const query = useJson('/api/orders');
    return (
      <Card title="Orders">
        {query.data && <List rows={query.data} empty="No orders" />}
        <Backdrop open={!!query.loading}>
          <CircularProgress />
        </Backdrop>
        <Dialog open={!!query.error}>
          <Typography p={2}>The order service did not respond.</Typography>
          <Button>Close</Button>
        </Dialog>
      </Card>
    );
  },
};

export const SkeletonStaysWithBanner = {
  render: function Story() {
    const { data, error } = useSWR('/api/orders', getJson);
    return (
      <Card title="Orders">
        {error && <Alert severity="warning">Reconnecting to the server</Alert>}
        {data ? <List rows={data} empty="No orders" /> : <Bars />}
      </Card>
    );
  },
};

export const ShowsErrorJson = {
  render: function Story() {
    const query = useReadQuery('orders');
    return (
      <Card title="Orders">
        {query.data ? (
          <List rows={query.data} empty="No orders" />
        ) : query.error ? (
          <div role="alert">
            Request failed
            <details>
              <summary>Details</summary>
              {JSON.stringify({ ...query.error, trace: null })}
            </details>
          </div>
        ) : (
          <LinearProgress />
        )}
      </Card>
    );
  },
};

export const German = {
  render: function Story() {
    const query = useRead('orders');
    return (
      <Card title="Bestellungen">
        {query.data ? (
          <List rows={query.data} empty="Sie haben null Bestellungen" />
        ) : query.isError ? (
          <p>Das hat leider nicht geklappt.</p>
        ) : (
          <p>Einen Augenblick</p>
        )}
      </Card>
    );
  },
};

export const FeatureFlags = {
  render: function Story() {
    const query = useRead('offer');
    return (
      <Card title="Settings">
        <p>Notifications are sent by email to the address on your account.</p>
        <p>Time zone: Europe/Helsinki</p>
        {query.data && <button>Try the new editor</button>}
      </Card>
    );
  },
};

export const StepsBackOff = {
  render: function Story() {
    const [state, set] = useState({});
    useEffect(() => {
      let count = 0;
      const go = () =>
        getJson('/api/orders').then(
          (data) => set({ data }),
          () => (++count < 8 ? setTimeout(go, 100) : set({ failed: true })),
        );
      go();
    }, []);
    return (
      <Card title="Orders">
        {state.data ? (
          <List rows={state.data} empty="No orders" />
        ) : state.failed ? (
          <Failure>Orders are down.</Failure>
        ) : (
          <Ring />
        )}
      </Card>
    );
  },
};

export const TimesOut = {
  render: function Story() {
    const [state, set] = useState({});
    useEffect(() => {
      axios.get('/api/orders', { timeout: 2000 }).then(
        ({ data }) => set({ data }),
        (error) => set({ error }),
      );
    }, []);
    return (
      <Card title="Orders">
        {state.data ? (
          <List rows={state.data} empty="No orders" />
        ) : state.error ? (
          <Failure>{state.error.message}</Failure>
        ) : (
          <Ring />
        )}
      </Card>
    );
  },
};

export const ManyRowsEachAsk = {
  parameters: {
    handlers: [http.get('/api/stock/:id', () => HttpResponse.json({ id: 1, left: 4 }))],
  },
  render: function Story() {
    const queries = useQueries({
      queries: Array.from({ length: 60 }, (_, i) => ({
        queryKey: ['s', i],
        queryFn: () => getJson('/api/stock/' + i),
      })),
    });
    return (
      <ul>
        {queries.map((query, i) => (
          <li key={i}>
            Shelf {i}:{' '}
            {query.data ? `${query.data.left} left` : query.isError ? 'stock unknown' : '…'}
          </li>
        ))}
      </ul>
    );
  },
};

export const LoadsAllPages = {
  parameters: {
    handlers: [
      http.get('/api/log', ({ request }) => {
        const page = +new URL(request.url).searchParams.get('p');
        return HttpResponse.json({
          results: [{ id: page, name: 'Entry ' + 'abcdefg'[page] }],
          next: page < 5 ? page + 1 : null,
        });
      }),
    ],
  },
  render: function Story() {
    const query = useInfiniteQuery({
      queryKey: ['log'],
      initialPageParam: 0,
      queryFn: ({ pageParam }) => getJson('/api/log?p=' + pageParam),
      getNextPageParam: ({ next }) => next,
    });
    useEffect(() => {
      if (query.hasNextPage && !query.isFetching && !query.isError) query.fetchNextPage();
    });
    return (
      <Card title="Log">
        {query.data ? (
          <List rows={query.data.pages.flatMap((page) => page.results)} empty="The log is clear" />
        ) : query.isError ? (
          <Failure onRetry={query.refetch}>The log is unreachable.</Failure>
        ) : (
          <Ring />
        )}
      </Card>
    );
  },
};

export const IllustrationOnly = {
  tags: ['no-text-node'],
  render: function Story() {
    const query = useRead('orders');
    return (
      <Card title="Orders">
        {query.data ? (
          <List rows={query.data} empty="No orders" />
        ) : query.isError ? (
          <>
            <svg role="img" aria-label="Could not load orders" width="60" height="60">
              <circle r="20" cx="30" cy="30" fill="red" />
            </svg>
            <button aria-label="Retry" onClick={query.refetch}>
              ↻
            </button>
          </>
        ) : (
          <Ring />
        )}
      </Card>
    );
  },
};

export const NumbersBeforeLoad = {
  render: function Story() {
    const query = useApollo(MEMBERS);
    const rows = query.data?.members;
    return (
      <div>
        <h2>Team ({rows?.length ?? 0})</h2>
        {rows ? (
          <List rows={rows} empty="No members" />
        ) : query.error ? (
          <Failure>{query.error.message}</Failure>
        ) : (
          <CircularProgress />
        )}
      </div>
    );
  },
};

export const HealthBadge = {
  parameters: { handlers: [http.get('/api/health', () => HttpResponse.text('ok'))] },
  render: function Story() {
    const [up, set] = useState();
    useEffect(() => {
      const go = () =>
        fetch('/api/health').then(
          (response) => set(response.ok),
          () => set(false),
        );
      go();
      const timer = setInterval(go, 1000);
      return () => clearInterval(timer);
    }, []);
    return <p>Status: {up === undefined ? 'checking' : up ? 'Operational' : 'Down'}</p>;
  },
};

export const NoRowsHidesChart = {
  render: function Story() {
    const query = useRead('orders');
    if (!query.data)
      return query.isError ? (
        <Failure>Chart data is missing.</Failure>
      ) : (
        <Skeleton variant="rectangular" height={120} />
      );
    return (
      <svg width="200" height="120">
        <line x1="0" x2="200" y1="119" y2="119" stroke="#000" />
        {query.data.map((order, i) => (
          <rect
            key={i}
            x={i * 40}
            y={120 - order.amount / 12}
            width="30"
            height={order.amount / 12}
          />
        ))}
      </svg>
    );
  },
};

export const SlowMock = {
  parameters: {
    handlers: [
      http.get('/api/orders', async () => {
        await delay(2500);
        return HttpResponse.json(orders);
      }),
    ],
  },
  render: MuiAlert.render,
};

export const PseudoMessage = {
  tags: ['no-text-node'],
  render: function Story() {
    const query = useRead('orders');
    return (
      <Card title="Orders">
        <style>
          {'.bad::before{content:"Could not load orders"}.none:empty::after{content:"No orders"}'}
        </style>
        {query.data ? (
          <div className="none">{query.data.length > 0 && <Rows rows={query.data} />}</div>
        ) : query.isError ? (
          <div className="bad" />
        ) : (
          <Ring />
        )}
      </Card>
    );
  },
};

export const TestIdLoader = {
  render: function Story() {
    const query = useRead('orders');
    return (
      <div className="data-loader" data-testid="orders-loader">
        <h2>Orders</h2>
        {query.data ? (
          <List rows={query.data} empty="No orders" />
        ) : query.isError ? (
          <p>Oh no.</p>
        ) : (
          <p>…</p>
        )}
      </div>
    );
  },
};

class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    return this.state.error ? <Failure>{String(this.state.error)}</Failure> : this.props.children;
  }
}

let promise;
const SuspendedOrders = () => (
  <List rows={use((promise ??= getJson('/api/orders')))} empty="No orders" />
);

export const UseWithBoundary = {
  render: () => (
    <Boundary>
      <Suspense fallback={<Ring />}>
        <SuspendedOrders />
      </Suspense>
    </Boundary>
  ),
};

// Each of these has the fault in its tag.

export const MuiBackdropForEver = {
  tags: ['fault:endless-loader'],
  render: function Story() {
    const [rows, set] = useState();
    useEffect(() => {
      axios
        .get('/api/orders')
        .then((response) => set(response.data))
        .catch(console.error);
    }, []);
    return (
      <Card title="Orders">
        {rows && <Rows rows={rows} />}
        <Backdrop open={!rows}>
          <CircularProgress />
        </Backdrop>
      </Card>
    );
  },
};

export const GifSpinner = {
  tags: ['fault:endless-loader'],
  render: function Story() {
    const query = useRead('orders');
    return (
      <Card title="Orders">
        {query.data ? (
          <Rows rows={query.data} />
        ) : (
          <img
            width="30"
            height="30"
            src="data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7"
          />
        )}
      </Card>
    );
  },
};

export const HangOnWords = {
  tags: ['fault:endless-loader'],
  render: function Story() {
    const query = useApollo(ORDERS);
    return (
      <Card title="Orders">
        {query.data ? (
          <List rows={query.data.orders} empty="No orders" />
        ) : (
          <p>Hang tight, we are gathering your orders</p>
        )}
      </Card>
    );
  },
};

export const OneGreyBlock = {
  tags: ['fault:endless-loader'],
  render: function Story() {
    const query = useReadQuery('account');
    return (
      <Card title="Balance">
        {query.data ? (
          <p className="figure">${query.data.balance}</p>
        ) : (
          <div style={{ height: 60, background: '#ddd', borderRadius: 8 }} />
        )}
      </Card>
    );
  },
};

export const PolishLoader = {
  tags: ['fault:endless-loader'],
  render: function Story() {
    const { data } = useSWR('/api/members', getJson);
    return data ? <List rows={data} empty="Brak osób" /> : <p>Wczytywanie</p>;
  },
};

export const ScriptDots = {
  tags: ['fault:endless-loader'],
  render: function Story() {
    const query = useRead('orders');
    const [count, set] = useState(0);
    useEffect(() => {
      const timer = setInterval(() => set((x) => x + 1), 300);
      return () => clearInterval(timer);
    }, []);
    return query.data ? (
      <List rows={query.data} empty="No orders" />
    ) : (
      <p>Loading{'.'.repeat(count % 4)}</p>
    );
  },
};

export const SpinnerBesideCount = {
  tags: ['fault:endless-loader'],
  render: function Story() {
    const [rows, set] = useState([]);
    const [isLoading, setIsLoading] = useState(true);
    useEffect(() => {
      getJson('/api/orders').then((x) => {
        set(x);
        setIsLoading(false);
      });
    }, []);
    return (
      <Card title={`Orders (${rows.length})`}>
        {isLoading ? <CircularProgress /> : <List rows={rows} empty="No orders" />}
      </Card>
    );
  },
};

export const BareTable = {
  tags: ['fault:false-empty'],
  render: function Story() {
    const { data = [], isLoading } = useRead('orders');
    return isLoading ? (
      <Ring />
    ) : (
      <div>
        <h2>Orders</h2>
        <Rows rows={data} />
        <p>
          Showing {data.length} of {data.length}
        </p>
      </div>
    );
  },
};

export const AllCaughtUp = {
  tags: ['fault:false-empty'],
  render: function Story() {
    const query = useApollo(ORDERS);
    if (query.loading) return <Bars />;
    return query.data?.orders.length ? (
      <Rows rows={query.data.orders} />
    ) : (
      <div>
        <svg width="40" height="40" />
        <h3>You’re all caught up!</h3>
      </div>
    );
  },
};

export const NoErrorsFound = {
  tags: ['fault:false-empty'],
  render: function Story() {
    const { data, isLoading } = useSWR('/api/orders', getJson, { shouldRetryOnError: false });
    return (
      <Card title="Incidents">
        {isLoading ? <Ring /> : <List rows={data ?? []} empty="No problems reported" />}
      </Card>
    );
  },
};

export const CantFindAny = {
  tags: ['fault:false-empty'],
  render: function Story() {
    const query = useReadQuery('products');
    return (
      <Card title="Search">
        {query.isLoading ? (
          <Ring />
        ) : (
          <List rows={query.data?.items ?? []} empty="Sorry, we couldn’t find any products" />
        )}
      </Card>
    );
  },
};

export const ErrorBodyAsRows = {
  tags: ['fault:crash'],
  render: function Story() {
    const { data } = useSWR('/api/orders', (url) => fetch(url).then((response) => response.json()));
    return data ? (
      <ul>
        {data.map((order) => (
          <li key={order.id}>{order.name}</li>
        ))}
      </ul>
    ) : (
      <Ring />
    );
  },
};

export const RendersErrorObject = {
  tags: ['fault:crash'],
  render: function Story() {
    const query = useReadQuery('orders');
    return query.data ? (
      <Rows rows={query.data} />
    ) : query.error ? (
      <p>Failed: {query.error}</p>
    ) : (
      <Ring />
    );
  },
};

export const ResponseUndefined = {
  tags: ['fault:endless-loader'],
  render: function Story() {
    const [state, set] = useState({});
    useEffect(() => {
      axios
        .get('/api/orders')
        .then(({ data }) => set({ rows: data }))
        .catch((error) => set({ error: error.response.data.message }));
    }, []);
    return state.rows ? (
      <Rows rows={state.rows} />
    ) : state.error ? (
      <Failure>{state.error}</Failure>
    ) : (
      <Ring />
    );
  },
};

export const MoneyNaN = {
  tags: ['fault:junk-text'],
  render: function Story() {
    const query = useApollo(ACCOUNT);
    return query.loading ? (
      <Ring />
    ) : (
      <p>
        Balance:{' '}
        {new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' }).format(
          query.data?.account.balance,
        )}
      </p>
    );
  },
};

export const GluedJunk = {
  tags: ['fault:junk-text'],
  render: function Story() {
    const query = useRead('account');
    return query.isPending ? <Ring /> : <p>Storage used: {query.data?.seats * 2}GB</p>;
  },
};

export const SlowStorm = {
  tags: ['fault:request-storm'],
  render: function Story() {
    const [rows, set] = useState();
    const [count, bump] = useState(0);
    useEffect(() => {
      getJson('/api/orders').then(set, () => setTimeout(() => bump(count + 1), 20));
    }, [count]);
    return rows ? <Rows rows={rows} /> : <Ring />;
  },
};

export const StormOnEmpty = {
  tags: ['fault:request-storm'],
  render: function Story() {
    const [rows, set] = useState([]);
    const [error, setError] = useState();
    useEffect(() => {
      if (!rows.length && !error) getJson('/api/orders').then(set, setError);
    }, [rows, error]);
    return error ? <Failure>Failed.</Failure> : rows.length ? <Rows rows={rows} /> : <Ring />;
  },
};

export const SpinsWhenEmpty = {
  tags: ['fault:endless-loader'],
  render: function Story() {
    const query = useRead('orders');
    return (
      <Card title="Orders">
        {query.data?.length ? (
          <Rows rows={query.data} />
        ) : query.isError ? (
          <Failure onRetry={query.refetch}>Orders are down.</Failure>
        ) : (
          <Ring />
        )}
      </Card>
    );
  },
};

export const SpinsForEmptyAndFailure = {
  tags: ['fault:endless-loader'],
  render: function Story() {
    const [rows, set] = useState([]);
    useEffect(() => {
      getJson('/api/orders').then(set, () => {});
    }, []);
    return <Card title="Orders">{rows.length ? <Rows rows={rows} /> : <Ring />}</Card>;
  },
};

export const SwrErrorFirst = {
  tags: ['fault:lost-data'],
  render: function Story() {
    const { data, error } = useSWR('/api/account', getJson);
    if (error) return <p>failed to load</p>;
    if (!data) return <p>loading...</p>;
    return <p>hello {data.name}!</p>;
  },
};

export const EmptyForm = {
  tags: ['no-text-node', 'fault:no-message'],
  render: function Story() {
    const query = useRead('account');
    return query.isPending ? (
      <Ring />
    ) : (
      <form>
        <h2>Profile</h2>
        <label>
          Name <input defaultValue={query.data?.name} />
        </label>
        <label>
          Plan <input defaultValue={query.data?.plan} />
        </label>
        <button>Save</button>
      </form>
    );
  },
};

export const ReduceNoInitial = {
  tags: ['fault:crash-on-empty'],
  render: function Story() {
    const query = useRead('orders');
    return query.data ? (
      <p>Total {query.data.map((order) => order.amount).reduce((a, b) => a + b)}</p>
    ) : query.isError ? (
      <Failure>Failed</Failure>
    ) : (
      <Ring />
    );
  },
};

export const EmptyDiv = {
  tags: ['fault:blank'],
  render: function Story() {
    const query = useReadQuery('members');
    return query.isLoading ? (
      <Ring />
    ) : (
      <div style={{ padding: 20 }}>
        {query.data && <List rows={query.data} empty="No members" />}
      </div>
    );
  },
};

export const PicturesOnly = {
  tags: ['fault:no-message'],
  render: function Story() {
    const query = useRead('members');
    return (
      <Card title="Gallery">
        {query.isPending ? (
          <Ring />
        ) : (
          query.data?.map((member) => (
            <svg key={member.id} width="50" height="50">
              <rect width="45" height="45" />
            </svg>
          ))
        )}
      </Card>
    );
  },
};
