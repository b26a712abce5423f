import { useRef, type ReactElement, type RefObject } from 'react';
import { useClientLayoutEffect } from '../dom/useClientLayoutEffect.js';
import { nodesBetween } from '../dom/Siblings.js';

/**
 * Hides every node between the `from` marker and itself, for the `'replace'` modes. Unmounting the
 * content would lose what was typed into it, and a wrapper would break lists and tables.
 */
export function Conceal({ from }: { from: RefObject<HTMLTemplateElement | null> }): ReactElement {
  const end = useRef<HTMLTemplateElement>(null);

  // After every render, since the content may have gained nodes.
  useClientLayoutEffect(() => {
    const reveals = nodesBetween(from.current, end.current).map((node) =>
      node.nodeType === Node.ELEMENT_NODE ? hideElement(node as HTMLElement) : hideText(node),
    );
    return () => reveals.forEach((reveal) => reveal());
  });

  return <template ref={end} />;
}

function hideElement({ style }: HTMLElement): () => void {
  const { display } = style;
  // A switch inside or around this one has hidden it, and will be the one to bring it back.
  if (display === 'none') return () => {};

  style.setProperty('display', 'none', 'important');
  return () => {
    // Without our priority, React has set a display of its own in the meantime.
    if (style.getPropertyPriority('display')) style.setProperty('display', display);
  };
}

function hideText(node: Node): () => void {
  const text = node.nodeValue;
  // Comments are the server's Suspense markers.
  if (node.nodeType === Node.TEXT_NODE) node.nodeValue = '';
  return () => {
    node.nodeValue ||= text;
  };
}
