import { useFinishTodo, useTodo } from '../api.js';
import { Button, Callout, ProgressLine, Spinner } from '../ui.jsx';
import { LoadFailed, Offline, RefreshFailed } from './failures.jsx';

export function TodoDetail({ id }) {
  const query = useTodo(id);
  const finish = useFinishTodo(id);
  if (!query.data) {
    if (query.isPaused) return <Offline />;
    return query.error ? <LoadFailed query={query} /> : <Spinner label="Loading…" />;
  }
  return (
    <>
      {finish.isPending && <ProgressLine label="Saving…" />}
      {query.isPaused ? <Offline /> : query.error && <RefreshFailed query={query} />}
      <article>
        <h1>{query.data.title}</h1>
        <Button onClick={() => finish.mutate()}>Mark as done</Button>
      </article>
      {finish.error && (
        <Callout tone="warning" title="Couldn’t save your changes.">
          <Button onClick={() => finish.reset()}>Dismiss</Button>
        </Callout>
      )}
    </>
  );
}
