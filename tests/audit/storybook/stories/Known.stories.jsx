// The half of the set that the checks were written against. A story's tag is its label: `right`,
// or `fault:` and the check that should find it.
import { useQuery as useApolloQuery } from '@apollo/client/react';
import { useQuery } from '@tanstack/react-query';
import axios from 'axios';
import { useEffect, useState } from 'react';
import useSWR from 'swr';
import { members } from '../api.js';
import { ACCOUNT, getJson, MEMBERS, ORDERS, useReadQuery, withLibraries } from '../libraries.jsx';
import { Bars, Card, Failure, List, Note, Ring, Rows, toast, useJson } from '../parts.jsx';

export default { title: 'Shop', id: 'known', tags: ['known'], decorators: [withLibraries] };

const useOrders = () => useQuery({ queryKey: ['orders'], queryFn: () => getJson('/api/orders') });
const getData = (url) => axios.get(url).then(({ data }) => data);

export const OrderHistory = {
  tags: ['right', 'pictured'],
  render: function Screen() {
    const { data, isError, refetch } = useOrders();
    const waiting = isError ? (
      <Failure onRetry={refetch}>We couldn’t load your orders.</Failure>
    ) : (
      <Bars />
    );
    return (
      <Card title="Order history">
        {data ? <List rows={data} empty="No orders yet" /> : waiting}
      </Card>
    );
  },
};

export const InlineText = {
  tags: ['right'],
  render: function Screen() {
    const { data, error } = useJson('/api/members');
    if (error) return <p>The team list is taking a break. Come back soon.</p>;
    return data ? <List rows={data} empty="Invite your first teammate" /> : <p>Loading…</p>;
  },
};

export const Toast = {
  tags: ['right'],
  render: function Screen() {
    const [rows, setRows] = useState();
    const [isBusy, setBusy] = useState(true);
    useEffect(() => {
      getData('/api/orders')
        .then(setRows, () => toast('Orders could not be loaded'))
        .finally(() => setBusy(false));
    }, []);
    return (
      <Card title="Orders">
        {isBusy ? <Ring /> : rows && <List rows={rows} empty="No orders" />}
      </Card>
    );
  },
};

export const CachedData = {
  tags: ['right'],
  render: function Screen() {
    const { data } = useSWR('/api/members', getJson, { fallbackData: members.slice(0, 2) });
    return (
      <Card title="Team">
        <List rows={data} empty="No members" />
      </Card>
    );
  },
};

export const OptionalOffer = {
  tags: ['right'],
  render: function Screen() {
    const { data } = useReadQuery('offer');
    return (
      <Card title="Team">
        {data && <p>{data.text}</p>}
        <Rows rows={members} />
      </Card>
    );
  },
};

export const LoneBanner = {
  tags: ['right'],
  render: function Screen() {
    const { data } = useSWR('/api/offer', getJson);
    return data ? <p>{data.text}</p> : null;
  },
};

export const GraphQlMembers = {
  tags: ['right'],
  render: function Screen() {
    const { data, loading, error, refetch } = useApolloQuery(MEMBERS);
    if (loading) return <Ring />;
    if (error) return <Failure onRetry={refetch}>{error.message}</Failure>;
    return <List rows={data.members} empty="Nobody here" />;
  },
};

export const Catalogue = {
  tags: ['right'],
  render: function Screen() {
    const { data, isLoading, refetch } = useReadQuery('products', { refetchOnFocus: true });
    const rest = isLoading ? (
      <Bars />
    ) : (
      <Failure onRetry={refetch}>The catalogue is unavailable.</Failure>
    );
    return (
      <Card title="Catalogue">{data ? <List rows={data.items} empty="No products" /> : rest}</Card>
    );
  },
};

export const PollingWithClock = {
  tags: ['right'],
  render: function Screen() {
    const { data, isError } = useQuery({
      queryKey: ['account'],
      queryFn: () => getData('/api/account'),
      refetchInterval: 2000,
    });
    const rest = isError ? <Failure>Balance unavailable</Failure> : <Ring />;
    return (
      <Card title={`Balance at ${new Date().toLocaleTimeString()}`}>
        {data ? <p className="figure">${data.balance}</p> : rest}
      </Card>
    );
  },
};

export const SidebarThatHides = {
  tags: ['right'],
  render: function Screen() {
    const { data, loading } = useJson('/api/products');
    return (
      <>
        <Card title="Linen notebook">
          <p>Sewn by hand, with pages that lie flat.</p>
        </Card>
        {loading && <Bars />}
        {data?.total > 0 && (
          <Card title="You may also like">
            <Rows rows={data.items} />
          </Card>
        )}
      </>
    );
  },
};

export const RecentOrders = {
  tags: ['fault:endless-loader', 'pictured'],
  render: function Screen() {
    const { data } = useOrders();
    return (
      <Card title="Recent orders">
        {data ? <List rows={data} empty="No orders yet" /> : <Ring />}
      </Card>
    );
  },
};

export const StaticSkeleton = {
  tags: ['fault:endless-loader'],
  render: function Screen() {
    const { data } = useSWR('/api/members', getData);
    return <Card title="Team">{data ? <List rows={data} empty="No members" /> : <Bars />}</Card>;
  },
};

export const UncheckedStatus = {
  tags: ['fault:crash'],
  render: function Screen() {
    const [rows, setRows] = useState();
    useEffect(() => {
      fetch('/api/orders')
        .then((response) => response.json())
        .then(setRows, () => setRows(null));
    }, []);
    if (rows === null) return <Failure>You seem to be offline.</Failure>;
    return rows ? (
      <ul>
        {rows.map(({ id, name }) => (
          <li key={id}>{name}</li>
        ))}
      </ul>
    ) : (
      <Ring />
    );
  },
};

export const GraphQlAccount = {
  tags: ['fault:crash'],
  render: function Screen() {
    const { data, loading } = useApolloQuery(ACCOUNT);
    return loading ? <Ring /> : <Card title={data.account.name}>{data.account.plan}</Card>;
  },
};

export const EffectLoop = {
  tags: ['fault:request-storm'],
  render: function Screen() {
    const [state, setState] = useState({});
    useEffect(() => {
      if (!state.rows)
        getData('/api/orders').then(
          (rows) => setState({ rows }),
          (error) => setState({ error }),
        );
    }, [state]);
    return state.rows ? <List rows={state.rows} empty="No orders" /> : <Ring />;
  },
};

export const AverageOrder = {
  tags: ['fault:junk-text', 'pictured'],
  render: function Screen() {
    const { data, loading, error, refetch } = useApolloQuery(ORDERS);
    if (loading)
      return (
        <Card title="Average order">
          <Ring />
        </Card>
      );
    if (error)
      return (
        <Card title="Average order">
          <Failure onRetry={refetch}>We couldn’t load this figure.</Failure>
        </Card>
      );
    const total = data.orders.reduce((sum, { amount }) => sum + amount, 0);
    return (
      <Card title="Average order">
        <p className="figure">${Math.round(total / data.orders.length)}</p>
      </Card>
    );
  },
};

export const ProductSearch = {
  tags: ['fault:false-empty', 'pictured'],
  render: function Screen() {
    const { data, isLoading } = useReadQuery('products', { refetchOnFocus: true });
    return (
      <Card title="Products">
        {isLoading ? <Bars /> : <List rows={data?.items ?? []} empty="No products found" />}
      </Card>
    );
  },
};

export const LatestOrder = {
  tags: ['fault:crash-on-empty'],
  render: function Screen() {
    const { data, error } = useJson('/api/orders', getData);
    if (error) return <Failure>Something went wrong.</Failure>;
    return data ? <Card title="Latest order">{data[0].name}</Card> : <Ring />;
  },
};

export const ReturnsNull = {
  tags: ['fault:blank'],
  render: function Screen() {
    const { data, isLoading } = useSWR('/api/orders', getJson);
    if (isLoading) return <Ring />;
    return data ? (
      <Card title="Orders">
        <List rows={data} empty="No orders" />
      </Card>
    ) : null;
  },
};

export const ErrorFirst = {
  tags: ['fault:lost-data'],
  render: function Screen() {
    const { data, error, refetch } = useOrders();
    const rest = data ? <List rows={data} empty="No open orders" /> : <Bars />;
    return (
      <Card title="Open orders">
        {error ? <Failure onRetry={refetch}>We couldn’t load your orders.</Failure> : rest}
      </Card>
    );
  },
};

export const HeadingAlone = {
  tags: ['fault:no-message'],
  render: function Screen() {
    const { data, loading } = useJson('/api/members');
    return (
      <Card title="Team">
        {loading ? <Note>Loading…</Note> : data && <List rows={data} empty="No members" />}
      </Card>
    );
  },
};
