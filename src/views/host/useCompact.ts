import { useRef } from 'react';
import { useClientLayoutEffect } from '../../dom/useClientLayoutEffect.js';
import type { Compact } from '../../provider/viewProps.js';
import { isTight } from './geometry.js';
import type { Mount } from './hostsOf.js';
import { useMeasure, useMeasured, type ReadHosts } from './useMeasure.js';

/**
 * Whether a view takes its compact form. It is measured, since a container query would collapse a
 * view whose host takes its width from it, and cannot see a fixed height or a flex row.
 */
export function useCompact(
  { mount, defaults }: { mount: Mount; defaults: Compact },
  own: boolean | undefined,
  needsCompact = isTight,
): boolean | undefined {
  const given = own ?? defaults.compact;
  const isMeasured = given === undefined && mount.size === 'section';
  const [isCompact, setIsCompact] = useMeasured(false);
  /** The host's width when the present form was last measured. */
  const measuredWidth = useRef<number>(undefined);

  const chooseForm: ReadHosts = (hosts, view) => {
    const width = hosts[0]!.clientWidth;
    if (width === measuredWidth.current) return undefined;
    const isNewForm = measuredWidth.current === undefined;
    measuredWidth.current = width;

    // Always from the full form, or a host that fits its content would swing between the two.
    const next = isCompact ? isNewForm : width > 0 && needsCompact(view, hosts);
    return next === isCompact ? undefined : () => setIsCompact(next);
  };
  const measure = useMeasure(mount, isMeasured && chooseForm);

  useClientLayoutEffect(() => {
    measuredWidth.current = undefined;
    measure();
  }, [isCompact, isMeasured]);

  return mount.size === 'inline' ? undefined : (given ?? ((isMeasured && isCompact) || undefined));
}
