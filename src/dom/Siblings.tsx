import { useRef, useState, type ReactElement, type RefCallback, type RefObject } from 'react';
import { useClientLayoutEffect } from './useClientLayoutEffect.js';

// Reaches the elements of content that may have no wrapper, such as table rows. The two markers
// leave before the browser paints, so that selectors such as `:first-child` never see them.

export type MarkerRef = RefObject<HTMLTemplateElement | null>;

interface StartProps {
  marker: MarkerRef | RefCallback<HTMLTemplateElement>;
  /** For the stylesheet to find the elements by, until hydration. */
  className?: string;
}

export function SiblingsStart({ marker, className }: StartProps): ReactElement | false {
  const [isFound, setIsFound] = useState(false);
  useClientLayoutEffect(() => setIsFound(true), []);
  return !isFound && <template ref={marker} className={className} hidden />;
}

interface EndProps extends StartProps {
  marker: MarkerRef;
  /** Runs once for each element between the markers, and returns its undoing. */
  apply: (element: HTMLElement) => () => void;
}

export function SiblingsEnd({ marker, className, apply }: EndProps): ReactElement | false {
  const end = useRef<HTMLTemplateElement>(null);
  const [elements, setElements] = useState<HTMLElement[]>();

  useClientLayoutEffect(() => {
    if (elements) {
      const undoings = elements.map(apply);
      return () => undoings.forEach((undo) => undo());
    }
    const nodes = nodesBetween(marker.current, end.current);
    setElements(nodes.filter((node): node is HTMLElement => node.nodeType === Node.ELEMENT_NODE));
  }, [elements]);

  return !elements && <template ref={end} className={className} hidden />;
}

export function nodesBetween(start: Node | null, end: Node | null): Node[] {
  const nodes = [];
  for (let node = start?.nextSibling; node && node !== end; node = node.nextSibling) {
    nodes.push(node);
  }
  return nodes;
}

/** For `apply`. A script's animation needs no stylesheet and leaves no attribute behind. */
export function animate(
  keyframes: PropertyIndexedKeyframes | Keyframe[],
  timing: KeyframeAnimationOptions,
): EndProps['apply'] {
  return (element) => {
    const animation = element.animate?.(keyframes, timing);
    return () => animation?.cancel();
  };
}
