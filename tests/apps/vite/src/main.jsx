import { AsyncView, AsyncViewProvider } from 'async-state-views';
import { createRoot } from 'react-dom/client';
import useSWR from 'swr';
// The test writes the theming guide's recipe here.
import './app.css';

async function getJson(url) {
  const response = await fetch(url);
  if (!response.ok) throw response;
  return response.json();
}

function Todos() {
  const query = useSWR('/api/todos', getJson, {
    shouldRetryOnError: false,
    revalidateOnFocus: false,
  });
  return (
    <AsyncView query={query} delay={50} componentProps={{ ErrorPanel: { className: 'py-2' } }}>
      {(todos) => todos.map(({ id, title }) => <p key={id}>{title}</p>)}
    </AsyncView>
  );
}

createRoot(document.getElementById('root')).render(
  <AsyncViewProvider theme={{ radius: '3px' }}>
    <h1 className="text-rose-600">Todos</h1>
    <Todos />
  </AsyncViewProvider>,
);
