// Hooks as teams write them: the request starts in an effect, and the last record stays meanwhile.
import { useRequest } from 'ahooks';
import { useEffect, useState } from 'react';
import { useAsyncRetry } from 'react-use';

function useRecord(load, id, { clearsError }) {
  const [attempt, setAttempt] = useState(0);
  const [state, setState] = useState({ data: null, loading: true, error: null });

  useEffect(() => {
    let isCurrent = true;
    const update = (change) => isCurrent && setState((last) => ({ ...last, ...change }));
    update({ loading: true, ...(clearsError && { error: null }) });
    load(id).then(
      (data) => update({ data, loading: false, error: null }),
      (error) => update({ error, loading: false }),
    );
    return () => void (isCurrent = false);
  }, [load, id, attempt, clearsError]);

  return { ...state, refetch: () => setAttempt((count) => count + 1) };
}

export const hooksThatKeepOldData = {
  'a hook that clears its error as it loads': function useClearing(load, id) {
    return useRecord(load, id, { clearsError: true });
  },
  'a hook that keeps its error, as a string': function useKeeping(load, id) {
    const { error, ...rest } = useRecord(load, id, { clearsError: false });
    return { ...rest, error: error?.message };
  },
  'a hook that copies its data and its error in each render': function useCopying(load, id) {
    const { data, error, ...rest } = useRecord(load, id, { clearsError: false });
    return { ...rest, data: data && [...data], error: error && new Error(error.message) };
  },
  "ahooks' refreshDeps": function useAhooks(load, id) {
    return useRequest(() => load(id), { refreshDeps: [id], onError() {} });
  },
  "react-use's useAsyncRetry": function useReactUse(load, id) {
    const { retry, ...rest } = useAsyncRetry(() => load(id), [id]);
    return { ...rest, refetch: () => rest.loading || retry() };
  },
};

/** A `load` whose requests stay open until the test ends them. */
export function holdLoads() {
  const open = [];
  return {
    open,
    load: (id) => new Promise((resolve, reject) => open.push({ id, resolve, reject })),
  };
}
