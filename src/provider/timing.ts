// In milliseconds. The stylesheet repeats the two delays and the fade, for the time before hydration.
export const defaultDelay = 200;
export const defaultFetchingDelay = 500;
export const defaultSlowAfter = 10_000;
/** Long enough that a loader which is gone soon after its delay is barely seen. */
export const fadeDuration = 300;
