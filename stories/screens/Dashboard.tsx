import { useQuery, useQueryClient } from '@tanstack/react-query';
import { AsyncGroup, AsyncView, AsyncViewProvider, Skeleton } from 'async-state-views';
import type { ReactElement } from 'react';
import type { Metric, Order } from '../../mocks/data.ts';
import { ordersOptions, request } from '../demo/api.ts';
import { Card } from '../demo/Card.tsx';
import { OrderList, OrderListSkeleton } from '../demo/OrderList.tsx';

export function Dashboard(): ReactElement {
  const client = useQueryClient();
  const orders = useQuery(ordersOptions);
  const returns = useQuery({
    queryKey: ['returns'],
    queryFn: () => request<Order[]>('/api/metrics/returns'),
  });

  return (
    <AsyncViewProvider showFetching componentProps={{ ErrorPanel: { showDetails: false } }}>
      <main className="stack">
        <div className="bar">
          <h1>Overview</h1>
          <button className="button" onClick={() => client.invalidateQueries()}>
            Refresh
          </button>
        </div>
        <AsyncGroup>
          <div className="grid">
            <MetricCard name="revenue" title="Revenue" />
            <MetricCard name="customers" title="Customers" />
            <Card title="Returns">
              <AsyncView
                query={returns}
                label="returns"
                empty="No open returns"
                componentProps={{ Empty: { kind: 'done' } }}
              >
                {(list) => <OrderList data={list} />}
              </AsyncView>
            </Card>
            <Card title="Recent orders" isWide>
              <AsyncView query={orders} label="orders" loading={<OrderListSkeleton />}>
                {(list) => <OrderList data={list} />}
              </AsyncView>
            </Card>
          </div>
        </AsyncGroup>
      </main>
    </AsyncViewProvider>
  );
}

function MetricCard({ name, title }: { name: string; title: string }): ReactElement {
  const metric = useQuery({
    queryKey: ['metric', name],
    queryFn: () => request<Metric>(`/api/metrics/${name}`),
  });
  const placeholder = (
    <Skeleton>
      <Figure value="$10,000" note="More than last month" />
    </Skeleton>
  );

  return (
    <Card title={title}>
      <AsyncView query={metric} label={name} loading={placeholder}>
        {(figure) => <Figure {...figure} />}
      </AsyncView>
    </Card>
  );
}

function Figure({ value, note }: Metric): ReactElement {
  return (
    <div>
      <p className="figure">{value}</p>
      <p className="soft">{note}</p>
    </div>
  );
}
