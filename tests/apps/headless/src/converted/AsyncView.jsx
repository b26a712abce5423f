import {
  createAsyncView,
  describeError,
  tanstackAdapter,
  useErrorView,
} from 'async-state-views/headless';
import { Blank, Button, Callout, ProgressLine, Spinner } from '../ui.jsx';

function Failure(props) {
  const { title, description, action, dismiss } = useErrorView(props);
  const tone = !props.reason && !props.kind ? 'danger' : 'warning';
  return (
    <Callout tone={tone} title={title} description={description}>
      {action && <Button {...action.props} />}
      {dismiss && <Button {...dismiss.props} />}
    </Callout>
  );
}

export const AsyncView = createAsyncView({
  components: {
    Loader: Spinner,
    Fetching: ProgressLine,
    Empty: Blank,
    ErrorPanel: Failure,
    Notice: Failure,
  },
  adapters: [tanstackAdapter],
  describeError,
});
