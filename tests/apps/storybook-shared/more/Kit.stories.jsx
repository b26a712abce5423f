import { useQuery } from '@tanstack/react-query';
import { AsyncView } from 'async-state-views';
import { stateStories } from 'async-state-views/testing';
import { Todos } from './app.jsx';

export default { title: 'Kit', component: Todos, tags: ['autodocs'] };

const data = { data: [{ id: 1, title: 'Water the plants' }], total: 1 };
const states = stateStories({ url: '/api/todos', data });

export const Empty = states.empty;
export const ServerError = states.error;
export const Recovers = states.failsOnce;
export const FailedRefresh = states.failsOnRefresh;
export const NoEmptyState = {
  ...stateStories({ url: '/api/todos', data, timeout: 4000 }).empty,
  args: { isEmpty: (page) => !page },
  tags: ['!autodocs'],
};

async function ask(query) {
  const headers = { 'Content-Type': 'application/json' };
  const response = await fetch('/graphql', {
    method: 'POST',
    headers,
    body: JSON.stringify({ query }),
  });
  const { data, errors } = await response.json();
  if (errors) throw new Error(errors[0].message);
  return data;
}

function Names() {
  const queryFn = () =>
    Promise.all([ask('query Me { me }'), ask('# query Me {\nquery Names { names }')]);
  return (
    <AsyncView query={useQuery({ queryKey: ['names'], queryFn })}>
      {([{ me }, { names }]) => `${me}: ${names}`}
    </AsyncView>
  );
}

const document = {
  kind: 'Document',
  definitions: [{ kind: 'OperationDefinition', operation: 'query', name: { value: 'Me' } }],
};

export const Operation = {
  ...stateStories({
    operation: 'Names',
    data: { names: ['Grace'] },
    also: [{ operation: document, data: { me: 'Ada' } }],
  }).failsOnce,
  render: () => <Names />,
};
