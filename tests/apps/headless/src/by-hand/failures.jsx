import { useState } from 'react';
import { Button, Callout } from '../ui.jsx';

const titles = { 403: 'You don’t have access', 404: 'Not found' };

function Retry({ query }) {
  return <Button onClick={() => query.refetch()}>Try again</Button>;
}

export const Offline = () => <Callout tone="warning" title="You’re offline" />;

export function LoadFailed({ query }) {
  const title = titles[query.error.status];
  return (
    <Callout tone="danger" title={title ?? 'The server had a problem'}>
      {!title && <Retry query={query} />}
    </Callout>
  );
}

export function RefreshFailed({ query }) {
  const [dismissed, setDismissed] = useState();
  if (dismissed === query.error) return null;
  return (
    <Callout tone="warning" title="Couldn’t refresh. This may be out of date.">
      <Retry query={query} />
      <Button onClick={() => setDismissed(query.error)}>Dismiss</Button>
    </Callout>
  );
}
