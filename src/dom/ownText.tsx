// A browser that translates the page swaps each text node for an element. React throws when it
// next removes such a node or inserts before it, and its updates no longer show. Text that is the
// only child of its element is safe from all three.
import { createElement, type ReactNode } from 'react';

/** Keeps the words of neighbouring parts apart, when read aloud and without the stylesheet. */
export const space = /* @__PURE__ */ createElement('span', null, ' ');

export function isText(node: ReactNode): boolean {
  return node !== '' && ['string', 'number', 'bigint'].includes(typeof node);
}

/** Gives bare text an element of its own, and leaves any other node as it is. */
export function ownText(node: ReactNode): ReactNode {
  return isText(node) ? <span>{node}</span> : node;
}
