'use client';

import { forwardRef } from 'react';
import type { SkeletonProps } from '../provider/viewProps.js';
import { useView } from './useView.js';

/**
 * A grey stand-in for text, a block or an avatar.
 *
 * Use it in the `loading` slot when you know the shape of what is coming. Screen readers skip it;
 * `AsyncView` announces the load.
 */
export const Skeleton = forwardRef<HTMLElement, SkeletonProps>(function Skeleton(given, ref) {
  const [props, { Block, root, part }] = useView('skeleton', given);
  const { shape = 'text', lines = 1, width, height, ...domProps } = props;

  return (
    <Block
      {...root}
      style={{ width, height, ...root.style }}
      data-shape={shape}
      aria-hidden
      {...domProps}
      ref={ref}
    >
      {Array.from({ length: shape === 'text' ? lines : 1 }, (_, index) => (
        <span key={index} className={part('shape')} />
      ))}
    </Block>
  );
});
