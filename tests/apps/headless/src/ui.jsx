// The team's design system, which both versions of the screens draw with.
export const Spinner = ({ label }) => (
  <div className="spinner" role="progressbar" aria-label={label} />
);

export const ProgressLine = ({ label }) => (
  <div className="line" role="progressbar" aria-label={label} />
);

export const Button = (props) => <button className="button" {...props} />;

export const Blank = ({ title }) => <p className="blank">{title}</p>;

export function Callout({ tone, title, description, children }) {
  return (
    <div className={`callout ${tone}`}>
      <p>
        <strong>{title}</strong> {description}
      </p>
      {children}
    </div>
  );
}
