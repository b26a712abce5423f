// A browser that translates the page swaps each text node for an element. React throws when it
// next removes such a node or inserts before it, and its updates no longer show. Text that is the
// only child of its element is safe from all three.
import type { ReactNode } from 'react';

/** Keeps the words of neighbouring parts apart, when read aloud and without the stylesheet. */
export const space = <span> </span>;

export function isText(node: ReactNode): boolean {
  return typeof node !== 'object' && node !== '' && /string|number|bigint/.test(typeof node);
}

/** Gives bare text an element of its own, and leaves any other node as it is. */
export function ownText(node: ReactNode): ReactNode {
  return isText(node) ? <span>{node}</span> : node;
}
