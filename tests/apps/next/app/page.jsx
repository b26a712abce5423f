import { AsyncBoundary, describeError, Empty, ErrorPanel } from 'async-state-views';
import { RedirectButton, Todos } from './client.jsx';

export default function ServerPage() {
  return (
    <main>
      <Empty />
      <ErrorPanel kind={describeError({ status: 403 }).kind} />
      <Todos />
      <AsyncBoundary>
        <RedirectButton />
      </AsyncBoundary>
    </main>
  );
}
