import { describeWith } from '../errors/describeWith.js';
import type { ErrorKind } from '../errors/description.js';
import type { Defaults } from '../provider/DefaultsContext.js';
import { isSameJson } from '../sources/isSameJson.js';
import { isFetching } from '../sources/sourceState.js';
import type { NoticeReason } from '../status/context.js';
import type { Resolution } from '../status/resolve.js';
import type { VisibleNotice } from './chooseViews.js';
import type { Kit } from './kit.js';
import type { SetSlice } from './slices.js';

/** The errors of dismissed mutations, for libraries that have no `reset`. */
export type DismissedErrors = readonly unknown[];

/** An error is forgotten once it is gone, so that it can come again. */
export function stillDismissedErrors(
  dismissed: DismissedErrors,
  { context }: Resolution,
): DismissedErrors {
  const standing = dismissed.filter((error) => context.mutationState.errors.includes(error));
  return standing.length < dismissed.length ? standing : dismissed;
}

/** The mutation error to show, and the way to dismiss it. */
export function mutationNoticeOf(
  { mutations, context }: Resolution,
  dismissed: DismissedErrors | undefined,
  setDismissed: SetSlice<DismissedErrors>,
): VisibleNotice | undefined {
  const error = context.mutationState.errors.find((candidate) => !dismissed?.includes(candidate));
  if (error === undefined) return undefined;

  function dismiss(): void {
    setDismissed([...(dismissed ?? []), error]);
    for (const mutation of mutations) if (mutation.error === error) mutation.reset?.();
  }
  return { reason: 'mutation', error, dismiss };
}

/** The outage whose notice about stale data was dismissed. */
export interface DismissedNotice {
  reason: NoticeReason;
  kind: ErrorKind;
  /** The stale data. Other data can only come from a success. */
  data: unknown;
}

export function isAboutStaleData({ reason }: VisibleNotice): boolean {
  return reason === 'refresh' || reason === 'partial';
}

export function outageOf(
  { reason, error }: VisibleNotice,
  { data }: Resolution,
  kit: Kit,
  options: Defaults,
): DismissedNotice {
  return {
    reason,
    data,
    kind: describeWith([kit.describeError, options.describeError], error).kind,
  };
}

/** A dismissed notice stays away until a success, or a failure of another kind. */
export function isSameOutage(
  dismissed: DismissedNotice,
  outage: DismissedNotice | undefined,
  { required, data }: Resolution,
): boolean {
  if (outage) return outage.reason === dismissed.reason && outage.kind === dismissed.kind;
  // Some hooks clear the error as each poll begins, which is no success yet.
  return required.some(isFetching) && (data === dismissed.data || isSameJson(data, dismissed.data));
}
