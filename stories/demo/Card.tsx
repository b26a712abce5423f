import { AsyncViewProvider } from 'async-state-views';
import type { ReactElement, ReactNode } from 'react';

interface CardProps {
  title: string;
  /** Controls for the header. */
  actions?: ReactNode;
  onRefresh?: () => unknown;
  isWide?: boolean;
  children?: ReactNode;
}

export function Card({ title, actions, onRefresh, isWide, children }: CardProps): ReactElement {
  return (
    <section className={isWide ? 'card wide' : 'card'} aria-label={title}>
      <header className="bar">
        <h2>{title}</h2>
        {actions}
        {onRefresh && (
          <button className="button" onClick={() => onRefresh()}>
            Refresh
          </button>
        )}
      </header>
      {children}
    </section>
  );
}

/** A card that shows one view, under the name of what it shows, and in its full form. */
export function Specimen({
  name,
  isWide,
  children,
}: Pick<CardProps, 'isWide' | 'children'> & { name: string }): ReactElement {
  return (
    <div className={isWide ? 'card specimen wide' : 'card specimen'}>
      <code>{name}</code>
      <AsyncViewProvider compact={false}>{children}</AsyncViewProvider>
    </div>
  );
}
