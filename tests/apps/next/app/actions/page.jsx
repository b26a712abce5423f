'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { AsyncView } from 'async-state-views';
import { useState } from 'react';
import { crash, leave } from './actions.js';

export default function Page() {
  const [name, setName] = useState();
  const query = useQuery({
    queryKey: [name],
    queryFn: () => ({ leave, crash })[name](),
    enabled: !!name,
    retry: false,
  });
  const save = useMutation({ mutationFn: () => leave() });

  return (
    <>
      <button onClick={() => setName('leave')}>Query that redirects</button>
      <button onClick={() => setName('crash')}>Query that crashes</button>
      <button onClick={() => save.mutate()}>Save that redirects</button>
      <AsyncView query={query} />
      <AsyncView mutations={{ save }} />
      {(query.isError || save.isError) && <p>Rejected</p>}
    </>
  );
}
