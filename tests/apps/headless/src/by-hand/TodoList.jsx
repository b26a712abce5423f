import { useTodos } from '../api.js';
import { Blank, ProgressLine, Spinner } from '../ui.jsx';
import { LoadFailed, Offline, RefreshFailed } from './failures.jsx';

export function TodoList() {
  const query = useTodos();
  if (!query.data) {
    if (query.isPaused) return <Offline />;
    return query.error ? <LoadFailed query={query} /> : <Spinner label="Loading…" />;
  }
  return (
    <>
      {query.isFetching && <ProgressLine label="Refreshing…" />}
      {query.isPaused ? <Offline /> : query.error && <RefreshFailed query={query} />}
      {query.data.length === 0 ? (
        <Blank title="No todos yet" />
      ) : (
        <ul>
          {query.data.map(({ id, title }) => (
            <li key={id}>{title}</li>
          ))}
        </ul>
      )}
    </>
  );
}
