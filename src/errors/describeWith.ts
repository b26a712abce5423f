import { errorKinds, recoveryFor, type ErrorDescription, type ErrorKind } from './description.js';
import { isCancelled } from './isCancelled.js';

export type DescribeError = (error: unknown, builtIn: ErrorDescription) => ErrorDescription;

/** A describer that may come first, and is then given the general description to start from. */
export type FirstDescriber = (
  error: unknown,
  general: ErrorDescription & { isOffline: boolean },
) => ErrorDescription;

interface Circumstances {
  /** Has the last word on the kind, as a view's props or its state may. */
  kind?: ErrorKind | undefined;
  isOffline?: boolean;
}

/** What the describers make of an error. Each is given what the one before it made. */
export function describeWith(
  describers: readonly (FirstDescriber | undefined)[],
  error: unknown,
  { kind, isOffline = false }: Circumstances = {},
): ErrorDescription {
  let described: ErrorDescription = {
    kind: 'unknown',
    recovery: 'retry',
    isCancelled: isCancelled(error) || undefined,
  };
  for (const describe of describers) {
    if (describe) described = refine(described, describe, error, isOffline);
  }
  return withKind(described, kind);
}

/** What there was stands if the describer throws, or gives something of no use. */
function refine(
  soFar: ErrorDescription,
  describe: FirstDescriber,
  error: unknown,
  isOffline: boolean,
): ErrorDescription {
  try {
    // A spread that changes the kind must not bring the old kind's button along.
    const given = Object.defineProperties(
      { ...soFar, isOffline },
      { recovery: { enumerable: false }, isOffline: { enumerable: false } },
    );
    const own = describe(error, given);
    if (errorKinds.includes(own.kind) && isText(own.message) && isText(own.details)) {
      return { ...own, recovery: own.recovery ?? withKind(soFar, own.kind).recovery };
    }
  } catch {
    // A failure that cannot be described must still be shown.
  }
  return soFar;
}

function isText(text: unknown): boolean {
  return typeof (text ?? '') === 'string';
}

/** Another kind has another recovery. */
function withKind(described: ErrorDescription, kind = described.kind): ErrorDescription {
  return kind === described.kind ? described : { ...described, kind, recovery: recoveryFor(kind) };
}
