'use client';

import { forwardRef, useRef, type ReactElement, type ReactNode } from 'react';
import type { SkeletonProps } from '../provider/viewProps.js';
import { SiblingsEnd, SiblingsStart } from '../dom/Siblings.js';
import { ownText } from '../dom/ownText.js';
import { useView } from './useView.js';

// React 18 passes `inert` on only as a string, and React 19 takes an empty one for false.
const outOfReach = { 'data-async-bones': '', 'aria-hidden': 'true', inert: 'inert' };

/**
 * A grey stand-in: for its children, at exactly their size, or else for text, a block or an avatar.
 *
 * Use it in the `loading` slot when you know the shape of what is coming. Screen readers skip it;
 * `AsyncView` announces the load.
 */
export const Skeleton = forwardRef<HTMLElement, SkeletonProps>(function Skeleton(given, ref) {
  const [props, { Block, root, part, defaults }] = useView('skeleton', given, ref);
  const { shape = 'text', lines = 1, width, height, children, ...domProps } = props;

  if (children != null) {
    return defaults.isBare ? (
      <BareSkeleton>{children}</BareSkeleton>
    ) : (
      <Block {...root} {...outOfReach} {...domProps}>
        {ownText(children)}
      </Block>
    );
  }

  return (
    <Block
      {...root}
      style={{ width, height, ...root.style }}
      data-shape={shape}
      aria-hidden
      {...domProps}
    >
      {Array.from({ length: shape === 'text' ? lines : 1 }, (_, index) => (
        <span key={index} className={part('shape')} />
      ))}
    </Block>
  );
});

/** Among table rows or list items no wrapper is valid, so each child is marked itself. */
function BareSkeleton({ children }: { children: ReactNode }): ReactElement {
  const marker = useRef<HTMLTemplateElement>(null);
  return (
    <>
      <SiblingsStart marker={marker} className="asv-bones-start" />
      {children}
      <SiblingsEnd marker={marker} className="asv-bones-end" apply={putOutOfReach} />
    </>
  );
}

function putOutOfReach(element: HTMLElement): () => void {
  const attributes = Object.entries(outOfReach);
  for (const [name, value] of attributes) element.setAttribute(name, value);
  return () => attributes.forEach(([name]) => element.removeAttribute(name));
}
