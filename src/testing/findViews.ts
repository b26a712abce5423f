import type { VisibleViews } from '../switch/chooseViews.js';

export type Shown = 'loading' | 'empty' | 'error' | 'notice' | 'content';

export type Selectors = Partial<Record<Shown | 'retry', string>>;

const ourViews = {
  loading:
    '[data-async-view=loader], [data-async-view=skeleton], [data-delayed=loading], [data-async-bones]',
  empty: '[data-async-view=empty]',
  error: '[data-async-view=error]',
  notice: '[data-async-view=notice]',
};

/** Names what the canvas shows, such as "notice and content". */
export function findViews(
  canvas: HTMLElement,
  selectors: Selectors,
  data: unknown,
  reported: readonly VisibleViews[] = [],
): string {
  const found = (['loading', 'empty', 'error', 'notice'] as const).filter(
    (view) =>
      canvas.querySelector(selectors[view] ?? ourViews[view]) ||
      (!selectors[view] &&
        reported.some((views) => (view === 'notice' ? views.queryNotice : views.status === view))),
  );
  // A panel's or a loader's own words could match the data by chance.
  const mayHaveContent = found.every((view) => view === 'notice');
  const hasContent =
    mayHaveContent &&
    (selectors.content ? canvas.querySelector(selectors.content) : showsSomeOf(data, canvas));

  return [...found, ...(hasContent ? ['content'] : [])].join(' and ') || 'nothing';
}

/** Ours, or in a team's own panel the button that says so, or else the only one. */
export function findRetry(canvas: HTMLElement, selectors: Selectors): HTMLElement | undefined {
  const named = canvas.querySelector<HTMLElement>(selectors.retry ?? `${ourViews.error} button`);
  if (named || selectors.retry) return named ?? undefined;

  const buttons = [...canvas.querySelectorAll<HTMLElement>('button, [role=button]')];
  const saysRetry = ({ textContent }: HTMLElement) => /try again|retry/i.test(textContent ?? '');
  return buttons.length === 1 ? buttons[0] : buttons.find(saysRetry);
}

/** The absence of our views proves nothing: the component may never render its data. */
function showsSomeOf(data: unknown, canvas: HTMLElement): boolean {
  if (typeof data === 'object' && data !== null) {
    return Object.values(data).some((value) => showsSomeOf(value, canvas));
  }
  if (typeof data !== 'string' || data === '') return false;

  const fields = [...canvas.querySelectorAll<HTMLInputElement>('input, textarea')];
  return !!canvas.textContent?.includes(data) || fields.some(({ value }) => value === data);
}
