// Screens that use nothing of this package.
import { QueryClient, useQuery } from '@tanstack/react-query';
import { http, HttpResponse } from 'msw';

const handlers = [
  http.get('/api/plants', () => HttpResponse.json([{ name: 'Fern' }])),
  http.post('/graphql', () => HttpResponse.json({ data: { pots: [{ name: 'Clay pot' }] } })),
];

export default {
  title: 'Plain',
  args: { owner: 'Ada' },
  parameters: { msw: { handlers } },
  beforeEach: ({ msw }) => msw?.use(...handlers),
};

// It outlives a remount, and would go on showing what it has.
const client = new QueryClient();
client.mount();

const getPlants = () =>
  fetch('/api/plants').then((response) =>
    response.ok ? response.json() : Promise.reject(new Error('No')),
  );

function getPots() {
  return new Promise((resolve, reject) => {
    const xhr = Object.assign(new XMLHttpRequest(), { responseType: 'json', onerror: reject });
    xhr.onload = () =>
      xhr.status === 200 ? resolve(xhr.response.data.pots) : reject(new Error('No'));
    xhr.open('POST', '/graphql');
    xhr.send(JSON.stringify({ query: 'query Pots { pots { name } }' }));
  });
}

function List({ what, load, retry, hidesFailure }) {
  const { data, isError } = useQuery({ queryKey: [what], queryFn: load, retry }, client);
  if (isError && !hidesFailure) return <p role="alert">Could not load {what}</p>;
  if (!data) return <p>Loading {what}…</p>;
  return <p>{data.map(({ name }) => name).join() || `No ${what}`}</p>;
}

export const Shed = {
  render: ({ owner }, { globals }) => (
    <>
      <h1>{`${owner}’s ${globals.theme} shed`}</h1>
      <List what="plants" load={getPlants} retry={1} />
      <List what="pots" load={getPots} retry={false} />
    </>
  ),
};

export const Spins = {
  render: () => <List what="plants" load={getPlants} retry={3} hidesFailure />,
};
export const Retries = { render: () => <List what="plants" load={getPlants} retry={3} /> };
export const Failed = { render: () => <p role="alert">Could not load plants</p> };
