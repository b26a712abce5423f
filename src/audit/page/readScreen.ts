import { failureWords } from '../checks/words.js';
import type { Screen, Text } from '../observed.js';

const controls = 'button, a[href], summary, select, [role=button], [role=link], [role=tab]';
const headings =
  'h1, h2, h3, h4, h5, h6, thead, caption, legend, [role=heading], [role=columnheader]';
const asides = 'aside, nav, footer, [role=complementary], [role=navigation], [role=contentinfo]';
const liveRegions =
  'output, [role=alert], [role=alertdialog], [role=status], [role=log], [aria-live]:not([aria-live=off])';
const graphics = 'img, svg, canvas, video, iframe, input, textarea, select';
const busy =
  '[aria-busy=true], [role=progressbar]:not([aria-valuenow]), progress:not([value]), svg:has([repeatCount=indefinite])';
const loaderName = /skeleton|spinner|shimmer|loader|loading/i;

/** What an element passes down to all that is in it. */
interface Place extends Omit<Text, 'words'> {
  isLive: boolean;
  /** Only a screen reader finds it. */
  isUnseen: boolean;
}

/** What a person sees and hears of the page now. */
export function readScreen(): Screen {
  const screen: Screen = { texts: [], spoken: [], controls: [], loaders: 0, bones: 0, graphics: 0 };
  const animations = document.getAnimations().filter(({ playState }) => playState === 'running');
  const moving = new Set(animations.map(targetOf));
  const spinning = new Set(animations.filter(isEndless).map(targetOf));

  function read(element: Element, outer: Place): void {
    const style = getComputedStyle(element);
    if (style.display === 'none' || element.matches('script, style, noscript, option')) return;
    // Inside a closed `<details>`, for one.
    if (style.display !== 'contents' && !element.checkVisibility()) return;

    const box = element.getBoundingClientRect();
    const isClipped = style.overflow !== 'visible' && (box.width <= 1 || box.height <= 1);
    const isFaded = style.opacity === '0' && !moving.has(element);
    const hasFocus = element === document.activeElement && element !== document.body;
    const place: Place = {
      kind: kindOf(element) ?? outer.kind,
      isAside: outer.isAside || element.matches(asides),
      isLive: outer.isLive || hasFocus || element.matches(liveRegions),
      isUnseen: outer.isUnseen || isFaded || (isClipped && style.display !== 'contents'),
    };
    const isShown = style.visibility === 'visible';
    const isSeen = isShown && !place.isUnseen;

    if (isSeen && box.width > 0 && box.height > 0) {
      if (spinning.has(element) || isMarkedAsLoader(element)) screen.loaders++;
      if (element.matches(graphics) || style.backgroundImage.startsWith('url')) screen.graphics++;
      else if (isBone(element, style, box)) screen.bones++;
      if (element.matches(controls)) screen.controls.push(nameOf(element));
    }

    for (const part of [...wordsOn(element), ...partsOf(element)]) {
      if (typeof part !== 'string') read(part, place);
      else if (isShown && place.isLive) screen.spoken.push(part);
      if (typeof part === 'string' && isSeen) {
        screen.texts.push({ words: part, kind: place.kind, isAside: place.isAside });
      }
    }
  }

  read(document.body, { kind: 'body', isLive: false, isUnseen: false });
  return screen;
}

/** What tells of a failure and is no text node: a placeholder, a picture's name, a style's `content`. */
function wordsOn(element: Element): string[] {
  const names = element.matches('img, svg, [role=img]') ? ['alt', 'aria-label'] : ['placeholder'];
  const isFilled = !!(element as HTMLInputElement).value;
  const drawn = element.hasChildNodes()
    ? []
    : ['::before', '::after'].map((pseudo) => getComputedStyle(element, pseudo).content);
  return [
    ...(isFilled ? [] : names.map((name) => element.getAttribute(name) ?? '')),
    ...drawn.map((content) => /^"(.*)"$/.exec(content)?.[1] ?? ''),
  ]
    .map(tidy)
    .filter((words) => failureWords.test(words));
}

/** An element's children as they are drawn, with the text nodes that React splits joined again. */
function partsOf(element: Element): (Element | string)[] {
  if (element.matches('textarea, input:not([type=password], [type=checkbox], [type=radio])')) {
    return [tidy((element as HTMLInputElement).value)].filter(Boolean);
  }
  if (element instanceof HTMLSelectElement) {
    return Array.from(element.options, ({ label }) => tidy(label)).filter(Boolean);
  }
  const assigned = element instanceof HTMLSlotElement ? element.assignedNodes() : [];
  const nodes =
    assigned.length > 0 ? assigned : Array.from((element.shadowRoot ?? element).childNodes);
  const isFolded = element.matches('details:not([open])');

  const parts: (Element | string)[] = [];
  for (const node of nodes) {
    if (node instanceof Element) parts.push(node);
    else if (node.nodeType === Node.TEXT_NODE && !isFolded) {
      const before = typeof parts.at(-1) === 'string' ? parts.pop() : '';
      parts.push(`${before}${node.textContent}`);
    }
  }
  return parts.map((part) => (typeof part === 'string' ? tidy(part) : part)).filter(Boolean);
}

function kindOf(element: Element): Text['kind'] | undefined {
  if (element.matches(headings)) return 'heading';
  if (element.matches('pre, code')) return 'code';
  // What a field holds is content, though its label is not.
  if (element.matches('input, textarea')) return 'body';
  // A link is as often a row of content.
  if (element.matches(`:is(${controls}, label):not(a)`)) return 'control';
}

function isMarkedAsLoader(element: Element): boolean {
  const names = ['class', 'aria-label', 'data-testid', 'alt'].map((name) =>
    element.getAttribute(name),
  );
  return element.matches(busy) || loaderName.test(names.join(' '));
}

function isBone(element: Element, style: CSSStyleDeclaration, box: DOMRect): boolean {
  const isFilled = style.backgroundColor !== 'rgba(0, 0, 0, 0)' || style.backgroundImage !== 'none';
  const isBare = element.childElementCount === 0 && !tidy(element.textContent ?? '');
  return isFilled && isBare && box.width >= 24 && box.height >= 6;
}

function nameOf(element: Element): string {
  return tidy(
    element.getAttribute('aria-label') ||
      element.textContent ||
      element.getAttribute('title') ||
      '',
  );
}

function tidy(text: string): string {
  return text.replace(/[\s\u200b\u200c]+/g, ' ').trim();
}

function targetOf({ effect }: Animation): Element | null {
  return effect instanceof KeyframeEffect ? effect.target : null;
}

export function isEndless({ effect }: Animation): boolean {
  return effect?.getComputedTiming().endTime === Infinity;
}
