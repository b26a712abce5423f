/** The views around this one, the nearest first. */
export function outersOf<View extends { outer?: View | undefined }>({ outer }: View): View[] {
  return outer ? [outer, ...outersOf(outer)] : [];
}
