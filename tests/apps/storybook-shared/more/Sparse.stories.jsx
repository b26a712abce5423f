import { AsyncView } from 'async-state-views';

const view = <AsyncView query={{ data: 1, isLoading: false }}>Done</AsyncView>;

export default { title: 'Sparse', tags: ['sparse'] };

export const ViewInTheDark = {
  render: (_args, { globals }) => (globals.theme === 'dark' ? view : 'None'),
};
export const LosesItsView = { render: () => view };
export const First = { tags: ['bare'], render: () => 'No view' };
export const Second = { tags: ['bare'], render: () => 'No view' };
