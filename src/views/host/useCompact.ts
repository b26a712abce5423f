import { useState } from 'react';
import { useClientLayoutEffect } from '../../dom/useClientLayoutEffect.js';
import type { Compact } from '../../provider/viewProps.js';
import { hostsOf, type Mount } from './hostsOf.js';
import { isTight } from './geometry.js';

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
  // A new object asks for a new measure.
  const [found, setFound] = useState({ isCompact: false });
  const isMeasured = given === undefined && mount.size === 'section';

  useClientLayoutEffect(() => {
    const hosts = isMeasured ? hostsOf(mount) : [];
    const [host] = hosts;
    if (!host) return;

    const width = host.clientWidth;
    if (width && !found.isCompact && needsCompact(mount.ref.current!, hosts)) {
      return setFound({ isCompact: true });
    }
    // Always from the full form, or a host that fits its content would swing between the two.
    return onResize(host, () => host.clientWidth !== width && setFound({ isCompact: false }));
  }, [found, isMeasured]);

  return mount.size === 'inline'
    ? undefined
    : (given ?? ((isMeasured && found.isCompact) || undefined));
}

export function onResize(host: HTMLElement, run: () => void): () => void {
  const observer = new ResizeObserver(run);
  observer.observe(host);
  return () => observer.disconnect();
}
