import type { ReactElement } from 'react';

interface IconProps {
  /** Strokes on a 24 by 24 grid. */
  path: string;
  className?: string;
}

export function Icon({ path, className }: IconProps): ReactElement {
  return (
    // Size and stroke are attributes, so that the icon is usable without the stylesheet.
    <svg
      className={className}
      viewBox="0 0 24 24"
      width="1em"
      height="1em"
      fill="none"
      stroke="currentColor"
      strokeWidth={1.75}
      strokeLinecap="round"
      strokeLinejoin="round"
      aria-hidden
    >
      <path d={path} />
    </svg>
  );
}

export const spinnerPath = 'M12 3a9 9 0 1 0 9 9';
