// Where the refresh bar goes, and a notice that has a line of its own.
import type { FindSpot } from './usePlacement.js';

export const acrossTop: FindSpot = (host) => {
  const { left, top } = host.getBoundingClientRect();
  const radius = getComputedStyle(host).borderTopLeftRadius;
  return {
    left: left + host.clientLeft,
    top: top + host.clientTop,
    style: {
      inlineSize: host.clientWidth || host.offsetWidth,
      // It follows the host's rounded corners.
      clipPath: `inset(0 0 -9em round ${radius})`,
    },
  };
};

export const inFlow: FindSpot = () => ({});
