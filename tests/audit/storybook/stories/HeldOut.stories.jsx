// The half of the set that was written after the checks had been frozen. Its labels are as in
// Known.stories.jsx. It draws with markup of its own, so that it shares no habit with that half.
import {
  useQuery as useApolloQuery,
  useSuspenseQuery as useApolloSuspense,
} from '@apollo/client/react';
import { useInfiniteQuery, useQuery, useSuspenseQuery } from '@tanstack/react-query';
import axios from 'axios';
import { Component, Suspense, useEffect, useReducer, useState } from 'react';
import { createPortal } from 'react-dom';
import useSWR from 'swr';
import { orders, products } from '../api.js';
import { ACCOUNT, getJson, MEMBERS, ORDERS, useReadQuery, withLibraries } from '../libraries.jsx';

export default {
  title: 'Back office',
  id: 'held-out',
  tags: ['held-out'],
  decorators: [withLibraries],
};

const viaAxios = async (url) => (await axios.get(url)).data;
const useRead = (path, options) =>
  useQuery({ queryKey: [path], queryFn: () => viaAxios(`/api/${path}`), ...options });
const lines = (rows) => rows.map(({ id, name }) => <div key={id}>{name}</div>);
const Title = ({ children }) => <div style={{ fontSize: 20, fontWeight: 700 }}>{children}</div>;

const Dots = () => (
  <svg width="60" height="20">
    <circle cx="10" cy="10" r="6">
      <animate attributeName="cx" values="10;50;10" dur="1s" repeatCount="indefinite" />
    </circle>
  </svg>
);

function Table({ rows, children }) {
  return (
    <table>
      <thead>
        <tr>
          <th>Name</th>
          <th>Status</th>
        </tr>
      </thead>
      <tbody>
        {rows?.map(({ id, name, detail }) => (
          <tr key={id}>
            <td>{name}</td>
            <td>{detail}</td>
          </tr>
        ))}
        {children && (
          <tr>
            <td colSpan={2}>{children}</td>
          </tr>
        )}
      </tbody>
    </table>
  );
}

class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    return this.state.error ? this.props.fallback(this.state.error) : this.props.children;
  }
}

function Snackbar({ children }) {
  const [phase, next] = useReducer((count) => count + 1, 0);
  useEffect(() => {
    const timers = [setTimeout(next, 50), setTimeout(next, 2500)];
    return () => timers.forEach(clearTimeout);
  }, []);
  const style = {
    position: 'fixed',
    bottom: 16,
    opacity: phase === 1 ? 1 : 0,
    transition: 'opacity .3s',
  };
  return createPortal(<div style={style}>{children}</div>, document.body);
}

export const SnackbarOverCache = {
  tags: ['right'],
  render: function Screen() {
    const { data, isError } = useRead('orders', { initialData: orders.slice(1) });
    return (
      <>
        <Table rows={data}>{data.length === 0 && 'All caught up'}</Table>
        {isError && <Snackbar>Showing saved orders</Snackbar>}
      </>
    );
  },
};

export const SnackbarOverTable = {
  tags: ['right'],
  render: function Screen() {
    const { data, error, isLoading } = useReadQuery('members');
    return (
      <>
        <Table rows={data}>
          {isLoading ? <progress /> : data?.length === 0 && 'Nobody has joined'}
        </Table>
        {error && <Snackbar>The server is not answering</Snackbar>}
      </>
    );
  },
};

export const InFinnish = {
  tags: ['right'],
  render: function Screen() {
    const { data, error } = useSWR('/api/products', viaAxios);
    if (data) return data.total > 0 ? lines(data.items) : <p>Ei tuotteita</p>;
    return <p lang="fi">{error ? 'Tuotteiden haku epäonnistui' : 'Haetaan tuotteita'}</p>;
  },
};

function SuspendedOrders() {
  const { data } = useSuspenseQuery({
    queryKey: ['orders'],
    queryFn: () => getJson('/api/orders'),
  });
  return data.length > 0 ? lines(data) : <em>Your first order will appear here.</em>;
}

export const SuspenseAndBoundary = {
  tags: ['right'],
  render: () => (
    <Boundary fallback={() => <h3>This section is having a bad day</h3>}>
      <Suspense fallback={<Dots />}>
        <SuspendedOrders />
      </Suspense>
    </Boundary>
  ),
};

export const SkeletonRows = {
  tags: ['right'],
  render: function Screen() {
    const { data, error, refetch } = useApolloQuery(ORDERS);
    const ghost = (
      <div style={{ width: 200, height: 60, background: 'linear-gradient(#eee, #ddd)' }} />
    );
    const problem = (
      <a href="#retry" onClick={() => refetch()}>
        Orders didn’t arrive. Reload them
      </a>
    );
    return (
      <Table rows={data?.orders}>
        {error ? problem : data ? data.orders.length === 0 && 'No orders' : ghost}
      </Table>
    );
  },
};

export const UnreadBadge = {
  tags: ['right'],
  render: function Screen() {
    const { data } = useRead('orders', { retry: 1 });
    return <button>Inbox {data?.length > 0 && <sup>{data.length} new</sup>}</button>;
  },
};

export const WhoIsOnline = {
  tags: ['right'],
  render: function Screen() {
    const { data } = useApolloQuery(MEMBERS);
    return (
      <main>
        <h1>Returns policy</h1>
        {data?.members.length > 0 && (
          <div>Also reading: {data.members.map(({ name }) => name).join(', ')}</div>
        )}
        <p>Send it back within 30 days.</p>
      </main>
    );
  },
};

export const SavedCopy = {
  tags: ['right'],
  render: function Screen() {
    const [rows, setRows] = useState();
    useEffect(() => {
      getJson('/api/products').then(
        ({ items }) => setRows(items),
        () => setRows(products.slice(0, 2)),
      );
    }, []);
    return (
      <>
        <h2>Price list</h2>
        {rows ? <Table rows={rows}>{rows.length === 0 && 'No products'}</Table> : <Dots />}
      </>
    );
  },
};

export const CountsDownToRetry = {
  tags: ['right'],
  render: function Screen() {
    const [{ data, tries }, setState] = useState({ tries: 0 });
    useEffect(() => {
      const ask = () =>
        viaAxios('/api/account').then(
          (data) => setState({ data, tries }),
          () => setState({ tries: tries + 1 }),
        );
      const timer = setTimeout(ask, tries * 1000);
      return () => clearTimeout(timer);
    }, [tries]);
    return data ? (
      <p>{data.plan}</p>
    ) : (
      <p>
        <Dots /> {tries > 0 && `Reconnecting (attempt ${tries})`}
      </p>
    );
  },
};

export const TwoPanels = {
  tags: ['right'],
  render: function Screen() {
    const account = useReadQuery('account');
    const team = useSWR('/api/members', getJson);
    const panel = ({ data, error }, draw) =>
      data ? draw(data) : error ? <b>Not available right now</b> : <i>One moment</i>;
    return (
      <>
        <Title>Plan</Title>
        {panel(account, ({ plan }) => (
          <div>{plan}</div>
        ))}
        <Title>Team</Title>
        {panel(team, (rows) => (rows.length > 0 ? lines(rows) : <div>Just you</div>))}
      </>
    );
  },
};

export const NativeAlert = {
  tags: ['right'],
  render: function Screen() {
    const [rows, setRows] = useState(null);
    useEffect(() => {
      viaAxios('/api/members').then(setRows, () => {
        setRows(undefined);
        alert('Check your connection');
      });
    }, []);
    return <Table rows={rows}>{rows === null ? 'Fetching' : rows?.length === 0 && 'No one'}</Table>;
  },
};

export const FlagNeverCleared = {
  tags: ['fault:endless-loader'],
  render: function Screen() {
    const [state, setState] = useState({ busy: true });
    useEffect(() => {
      viaAxios('/api/products')
        .then(({ items }) => setState({ items }))
        .catch(console.error);
    }, []);
    return (
      <>
        <Title>Stock</Title>
        {state.busy ? <Dots /> : state.items.length ? lines(state.items) : 'Sold out'}
      </>
    );
  },
};

export const WaitsOnAnother = {
  tags: ['fault:endless-loader'],
  render: function Screen() {
    const account = useRead('account');
    const { data, isPending } = useRead('orders', { enabled: !!account.data });
    if (isPending) return <p>Getting your orders</p>;
    return data ? <Table rows={data} /> : <p role="alert">That didn’t work</p>;
  },
};

function SuspendedAccount() {
  return <p>{useApolloSuspense(ACCOUNT).data.account.plan}</p>;
}

export const NoBoundary = {
  tags: ['fault:crash'],
  render: () => (
    <Suspense fallback={<Dots />}>
      <SuspendedAccount />
    </Suspense>
  ),
};

export const ShowsItsOwnMistake = {
  tags: ['fault:crash'],
  render: function Screen() {
    const { data, error } = useSWR('/api/products', async (url) =>
      (await (await fetch(url)).json()).items.slice(0, 5),
    );
    return data ? (
      <Table rows={data} />
    ) : (
      <p>{error ? `Oh no: ${error.message}` : 'Just a second'}</p>
    );
  },
};

export const RefetchesOnError = {
  tags: ['fault:request-storm'],
  render: function Screen() {
    const { data, error, refetch } = useReadQuery('orders');
    useEffect(() => {
      if (!error) return;
      const timer = setTimeout(refetch, 50);
      return () => clearTimeout(timer);
    }, [error, refetch]);
    return <Table rows={data}>{!data && <Dots />}</Table>;
  },
};

export const SeatsLeft = {
  tags: ['fault:junk-text'],
  render: function Screen() {
    const { data, isLoading } = useReadQuery('account');
    return isLoading ? <Dots /> : <p>You have {10 - data?.seats} seats left.</p>;
  },
};

export const SwallowsTheError = {
  tags: ['fault:false-empty'],
  render: function Screen() {
    const { data } = useSWR('/api/members', (url) => viaAxios(url).catch(() => []));
    return (
      <Table rows={data}>
        {!data ? <progress /> : data.length === 0 && 'Invite someone to get started'}
      </Table>
    );
  },
};

export const EmptyWhileLoading = {
  tags: ['fault:false-empty'],
  render: function Screen() {
    const { data, isError } = useInfiniteQuery({
      queryKey: ['feed'],
      queryFn: () => getJson('/api/products?page=1'),
      initialPageParam: 1,
      getNextPageParam: () => undefined,
    });
    const rows = data?.pages.flatMap(({ items }) => items) ?? [];
    if (isError && !data) return <p role="alert">The feed failed to load</p>;
    return rows.length > 0 ? lines(rows) : <p>You’ve seen everything</p>;
  },
};

export const BestSeller = {
  tags: ['fault:crash-on-empty'],
  render: function Screen() {
    const { data, error } = useApolloQuery(ORDERS);
    if (!data) return error ? <p role="alert">Try later</p> : <Dots />;
    return (
      <p>
        Top customer: {data.orders.reduce((top, row) => (row.amount > top.amount ? row : top)).name}
      </p>
    );
  },
};

export const ProfileVanishes = {
  tags: ['fault:blank'],
  render: function Screen() {
    const { data } = useApolloQuery(ACCOUNT);
    if (!data) return <div />;
    const { name, plan, balance } = data.account;
    return (
      <dl>
        <dt>Name</dt>
        <dd>{name}</dd>
        <dt>Plan</dt>
        <dd>{plan}</dd>
        <dt>Balance</dt>
        <dd>{balance}</dd>
      </dl>
    );
  },
};

export const ClearsOnFocus = {
  tags: ['fault:lost-data'],
  render: function Screen() {
    const { data, error } = useSWR('/api/orders', viaAxios);
    if (error) return <p role="alert">Failed to load</p>;
    return <Table rows={data}>{!data ? <Dots /> : data.length === 0 && 'No orders'}</Table>;
  },
};

export const OnePanelSaysNothing = {
  tags: ['fault:no-message'],
  render: function Screen() {
    const { data, isLoading } = useRead('members');
    return (
      <>
        <Title>Assign this order</Title>
        <p>
          Pick the person who will pack it. They get an email straight away, and can hand it on.
        </p>
        <Table rows={data}>{isLoading && <Dots />}</Table>
        <button>Assign</button>
      </>
    );
  },
};
