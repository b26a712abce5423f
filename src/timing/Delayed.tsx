import { useRef, type CSSProperties, type ReactNode } from 'react';
import { animate, SiblingsEnd, SiblingsStart } from '../dom/Siblings.js';
import { useClientLayoutEffect } from '../dom/useClientLayoutEffect.js';
import { useWasOnServer } from '../dom/useWasOnServer.js';
import { defaultDelay, defaultFetchingDelay, fadeDuration } from '../provider/timing.js';
import type { Carried } from './loaderPhase.js';

interface DelayedProps {
  kind: 'loading' | 'fetching';
  /** Milliseconds. The stylesheet has the defaults, so that they need no inline style. */
  delay: number | undefined;
  /** How far an ancestor's loader had got, which takes the place of the delay. */
  carried?: Carried | undefined;
  isInline: boolean;
  /** The stylesheet hides the children before hydration too. Without it a script does. */
  hasStylesheet: boolean;
  /** Told of the wrapper, if there is one. */
  onMount: (wrapper: Element | null) => void;
  children: ReactNode;
}

/** Hides its children for a while. A loader then fades in. */
export function Delayed(props: DelayedProps): ReactNode {
  const { kind, delay, carried, isInline, hasStylesheet, onMount, children } = props;
  const wrapper = useRef<HTMLDivElement>(null);
  const wasOnServer = useWasOnServer();
  const hiddenFor = carried?.delay ?? delay;
  const fadeDelay = carried?.fadeDelay ?? delay;

  useClientLayoutEffect(() => {
    onMount(wrapper.current);
    // What the server drew is on screen already, and would blink.
    if (!wrapper.current?.animate || wasOnServer) return;
    const usualDelay = kind === 'loading' ? defaultDelay : defaultFetchingDelay;
    const undoings = hasStylesheet ? [] : [hideFor(hiddenFor ?? usualDelay)(wrapper.current)];
    // A rule for views that are not ours would replace their own `animation`.
    if (kind === 'loading') {
      const others = [...wrapper.current.children].filter((child) => !child.matches('.asv-view'));
      undoings.push(...(others as HTMLElement[]).map(fadeInAfter(fadeDelay ?? usualDelay)));
    }
    return () => undoings.forEach((undo) => undo());
  }, [kind, hiddenFor, fadeDelay, hasStylesheet, wasOnServer]);

  // No wrapper then, which suits a loader made of list items or table rows.
  if (delay === 0) return children;

  const Wrapper = isInline ? 'span' : 'div';
  const style: CSSProperties & { '--_fade-delay'?: string } = {};
  if (!hasStylesheet) style.display = 'contents';
  if (hiddenFor !== undefined) style.animationDuration = `${hiddenFor}ms`;
  if (fadeDelay !== undefined && kind === 'loading') style['--_fade-delay'] = `${fadeDelay}ms`;

  return (
    <Wrapper ref={wrapper} className="asv-delayed" data-delayed={kind} style={style}>
      {children}
    </Wrapper>
  );
}

/** The same for a loader where no wrapper is valid, as around table rows. It needs a script. */
export function DelayedSiblings({
  delay = defaultDelay,
  carried,
  children,
}: Pick<DelayedProps, 'delay' | 'carried' | 'children'>): ReactNode {
  const marker = useRef<HTMLTemplateElement>(null);
  const wasOnServer = useWasOnServer();

  function hideThenFade(element: HTMLElement): () => void {
    if (wasOnServer || (delay === 0 && !carried)) return () => {};
    const animations = [hideFor(carried?.delay ?? delay), fadeInAfter(carried?.fadeDelay ?? delay)];
    const undoings = animations.map((apply) => apply(element));
    return () => undoings.forEach((undo) => undo());
  }

  return (
    <>
      <SiblingsStart marker={marker} />
      {children}
      <SiblingsEnd marker={marker} apply={hideThenFade} />
    </>
  );
}

function hideFor(duration: number): (element: HTMLElement) => () => void {
  return animate({ visibility: ['hidden', 'hidden'] }, { duration });
}

/** It ends at whatever opacity the element has, so a pulsing skeleton keeps its pulse. */
function fadeInAfter(delay: number): (element: HTMLElement) => () => void {
  // An app may pass `Infinity` for a loader that never shows, which an animation refuses.
  const timing = { delay: Math.min(delay, Number.MAX_SAFE_INTEGER), duration: fadeDuration };
  // Not from 0, which an app's `toBeVisible()` would take as hidden for the first frame.
  return animate([{ offset: 0, opacity: 0.01 }], { ...timing, easing: 'ease-in' });
}
