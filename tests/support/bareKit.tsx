// A team's views at their barest: plain elements, with no class, attribute or stylesheet of ours.
import {
  apolloAdapter,
  describeError,
  hookAdapter,
  rtkQueryAdapter,
  swrAdapter,
  tanstackAdapter,
  urqlAdapter,
  useErrorView,
} from 'async-state-views/headless';
import { bareViewFacts } from './screen';

const named = (name, facts) => (element) =>
  void (element && bareViewFacts.set(element, { name, ...facts }));

function Failure({ name, ...props }) {
  const { kind, title, description, action, dismiss } = useErrorView(props);
  return (
    <div ref={named(name, { kind, reason: props.reason })}>
      <b>{title}</b> {description && <i>{description}</i>}
      {action && <button {...action.props} />}
      {dismiss && <button {...dismiss.props}>{null}</button>}
    </div>
  );
}

export const bareViews = {
  Loader: ({ label }) => <p ref={named('loader')}>{label}</p>,
  ErrorPanel: (props) => <Failure name="error" {...props} />,
  Empty: ({ title = 'Nothing here yet' }) => <p ref={named('empty')}>{title}</p>,
  Notice: (props) => <Failure name="notice" {...props} />,
  Fetching: ({ label }) => <small ref={named('fetching')}>{label}</small>,
};

export const bareKit = {
  components: bareViews,
  adapters: [tanstackAdapter, swrAdapter, apolloAdapter, rtkQueryAdapter, urqlAdapter, hookAdapter],
  describeError,
};
