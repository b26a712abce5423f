import { TodoDetail } from '#screens/TodoDetail.jsx';
import { TodoList } from '#screens/TodoList.jsx';
import { createRoot } from 'react-dom/client';
import { Providers } from './Providers.jsx';

const id = new URLSearchParams(location.search).get('id');

createRoot(document.getElementById('root')).render(
  <Providers>{id ? <TodoDetail id={id} /> : <TodoList />}</Providers>,
);
