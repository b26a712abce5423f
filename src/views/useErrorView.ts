'use client';

import type { ReactNode } from 'react';
import type { ErrorKind, Remedy } from '../errors/description.js';
import { kindFor, noticeWords, panelWords } from '../provider/failureWords.js';
import type { ErrorPanelProps, NoticeProps, Recovery } from '../provider/viewProps.js';
import { useRecovery, type RecoveryActions } from './actions/useRecovery.js';
import { useFailure } from './useFailure.js';
import { useWording } from './useWording.js';

/** The props of a panel or those of a notice. Pass them on whole. */
export type ErrorViewProps = Recovery &
  Pick<ErrorPanelProps, 'error' | 'kind' | 'title' | 'description' | 'showDetails'> &
  Pick<NoticeProps, 'reason' | 'message'>;

export interface ErrorView extends RecoveryActions {
  kind: ErrorKind;
  /** What happened. It is a string, unless you passed a node as `title` or `message`. */
  title: ReactNode;
  /** Why, or what to do next. A notice has one only if there is more to say. */
  description: ReactNode;
  /** Machine text for a support request, if there is any of use. Keep it out of the way. */
  details: string | undefined;
  /** What could mend it, whether or not there is a handler for that. */
  recovery: Remedy | undefined;
  /** Whether the request was aborted, which is no fault. */
  isCancelled: boolean;
}

/**
 * What the built-in `ErrorPanel` and `Notice` draw, for a panel or a notice of your own.
 * Props with a `reason` or a `message` are a notice's, and get its words.
 */
export function useErrorView(props: ErrorViewProps): ErrorView {
  const { error, reason, message, showDetails = true } = props;
  const wording = useWording();
  const kindOfNotice = reason === 'offline' ? reason : reason && kindFor(reason);
  const failure = useFailure(wording, error, props.kind ?? kindOfNotice);
  const { described, wait } = failure;
  const { kind, recovery, isCancelled = false } = described;

  function chooseWords(): Pick<ErrorView, 'title' | 'description'> {
    if (message != null) return { title: message, description: undefined };
    if (!reason) return panelWords(described, wording.translate, wait);
    const { lead, detail } = noticeWords(reason, described, wording.translate, wait);
    return { title: lead, description: detail || undefined };
  }

  const words = chooseWords();
  const { title = words.title, description = words.description } = props;
  // "Failed to fetch" tells nobody more than "You’re offline" does.
  const hasUsefulDetails = kind !== 'offline' && !isCancelled;

  return {
    kind,
    title,
    description,
    details: showDetails && hasUsefulDetails ? described.details : undefined,
    recovery,
    isCancelled,
    ...useRecovery(wording, failure, props),
  };
}
