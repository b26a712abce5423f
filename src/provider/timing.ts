/** The stylesheet repeats this one, as the time for which it hides a loader. */
export const defaultDelay = 200;
export const defaultMinDuration = 300;
export const defaultSlowAfter = 10_000;
/** The stylesheet repeats this one too. */
export const defaultFetchingDelay = 500;
