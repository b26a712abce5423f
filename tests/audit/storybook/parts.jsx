import { useEffect, useState } from 'react';
import { getJson } from './libraries.jsx';

export const Card = ({ title, children }) => (
  <section className="card">
    <h2>{title}</h2>
    {children}
  </section>
);

export const Rows = ({ rows }) => (
  <ul className="rows">
    {rows.map(({ id, name, detail, amount }) => (
      <li key={id}>
        <b>{name}</b> <span>{detail}</span> {amount && <span>${amount}</span>}
      </li>
    ))}
  </ul>
);

export const Note = ({ children }) => <p className="note">{children}</p>;
export const List = ({ rows, empty }) =>
  rows.length > 0 ? <Rows rows={rows} /> : <Note>{empty}</Note>;
export const Ring = () => <div className="ring" />;
export const Bars = () => [1, 2, 3].map((key) => <div key={key} className="bar" />);

export const Failure = ({ children, onRetry }) => (
  <div role="alert" className="note failure">
    <p>{children}</p>
    {onRetry && <button onClick={() => onRetry()}>Try again</button>}
  </div>
);

export function toast(text) {
  const element = Object.assign(document.createElement('div'), {
    className: 'toast',
    role: 'status',
  });
  document.body.append(element);
  element.textContent = text;
  setTimeout(() => element.remove(), 4000);
}

/** A hand-written hook that is right. */
export function useJson(url, load = getJson) {
  const [state, setState] = useState({ loading: true });
  useEffect(() => {
    load(url).then(
      (data) => setState({ data }),
      (error) => setState({ error }),
    );
  }, [url, load]);
  return state;
}
