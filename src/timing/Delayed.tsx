import { useRef, type ReactNode } from 'react';
import { defaultDelay } from '../provider/timing.js';
import { animate, SiblingsEnd, SiblingsStart } from '../dom/Siblings.js';

interface DelayedProps {
  kind: 'loading' | 'fetching';
  /** Milliseconds. The stylesheet has the defaults, so that they need no inline style. */
  delay: number | undefined;
  /** What is left of an ancestor's delay, which takes the place of this one. */
  carriedDelay?: number | undefined;
  isInline: boolean;
  children: ReactNode;
}

/** Hides its children for a while through CSS, so that it works before hydration. */
export function Delayed({
  kind,
  delay,
  carriedDelay,
  isInline,
  children,
}: DelayedProps): ReactNode {
  // No wrapper then, which suits a loader made of list items or table rows.
  if (delay === 0) return children;

  const Wrapper = isInline ? 'span' : 'div';
  const duration = carriedDelay ?? delay;
  const style = duration === undefined ? undefined : { animationDuration: `${duration}ms` };

  return (
    <Wrapper className="asv-delayed" data-delayed={kind} style={style}>
      {children}
    </Wrapper>
  );
}

/** The same where no wrapper is valid, as around table rows. It begins at hydration. */
export function DelayedSiblings({
  delay = defaultDelay,
  children,
}: Pick<DelayedProps, 'delay' | 'children'>): ReactNode {
  const marker = useRef<HTMLTemplateElement>(null);
  return (
    <>
      <SiblingsStart marker={marker} />
      {children}
      <SiblingsEnd
        marker={marker}
        apply={animate({ visibility: ['hidden', 'hidden'] }, { duration: delay })}
      />
    </>
  );
}
