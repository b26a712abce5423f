import { stateStories } from 'async-state-views/testing';
import { Todos } from './app.jsx';

export default { title: 'Kit', component: Todos };

const data = { data: [{ id: 1, title: 'Water the plants' }], total: 1 };
const states = stateStories({ url: '/api/todos', data, timeout: 4000 });

export const Empty = states.empty;
export const Recovers = states.failsOnce;
export const FailedRefresh = states.failsOnRefresh;
export const NoEmptyState = { ...states.empty, args: { isEmpty: (page) => !page } };
