import { useMutation, useQueryClient } from '@tanstack/react-query';
import { AsyncView } from 'async-state-views';
import type { ReactElement } from 'react';
import { saveOrder } from './api.ts';
import { Card } from './Card.tsx';

export function NewOrderForm({ showMutations }: { showMutations?: 'replace' }): ReactElement {
  const client = useQueryClient();
  const save = useMutation({
    mutationFn: saveOrder,
    onSuccess: () => void client.invalidateQueries(),
  });

  return (
    <Card title="New order">
      <AsyncView mutations={{ save }} showMutations={showMutations}>
        <form
          className="stack"
          onSubmit={(event) => {
            event.preventDefault();
            save.mutate(String(new FormData(event.currentTarget).get('customer')));
          }}
        >
          <div className="bar">
            <label htmlFor="customer">Customer</label>
            <input id="customer" name="customer" className="input grow" required />
            <button className="button primary">Save</button>
          </div>
          {save.isSuccess && <p className="soft">Order saved for {save.variables}.</p>}
        </form>
      </AsyncView>
    </Card>
  );
}
