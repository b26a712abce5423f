import { describeError, recoveryFor, type ErrorDescription } from './describeError.js';
import { errorKinds, type ErrorKind } from './kinds.js';

export type DescribeError = (error: unknown, builtIn: ErrorDescription) => ErrorDescription;

/** The app's description of an error. Ours stands in if theirs throws or is of no use. */
export function describeWith(
  describeOwn: DescribeError | undefined,
  error: unknown,
  isOffline = false,
): ErrorDescription {
  const builtIn = describeError(error, { isOffline });
  try {
    // A spread that changes the kind must not bring the old kind's button along.
    const own = describeOwn?.(
      error,
      Object.defineProperty(builtIn, 'recovery', { enumerable: false }),
    );
    const isText = (text: unknown) => typeof (text ?? '') === 'string';
    if (own && errorKinds.includes(own.kind) && isText(own.message) && isText(own.details)) {
      return { ...own, recovery: own.recovery ?? withKind(builtIn, own.kind).recovery };
    }
  } catch {
    // A failure that cannot be described must still be shown.
  }
  return builtIn;
}

/** Another kind has another recovery. */
function withKind(described: ErrorDescription, kind = described.kind): ErrorDescription {
  return kind === described.kind ? described : { ...described, kind, recovery: recoveryFor(kind) };
}

/** The same, where a view's props or its state may have the last word on the kind. */
export function describeAs(
  kind: ErrorKind | undefined,
  ...what: Parameters<typeof describeWith>
): ErrorDescription {
  return withKind(describeWith(...what), kind);
}
