import type { CSSProperties } from 'react';

/** Each key sets the custom property of the same name: `fontSize` sets `--asv-font-size`. */
export interface Theme {
  /** Spinner, refresh bar, progress, empty icons and focus rings. */
  accent?: string;
  /** Error icons and the tint of a notice. */
  danger?: string;
  /** Titles and notices. @default inherited */
  text?: string;
  /** Descriptions and labels. @default the text colour at 75% */
  muted?: string;
  /** Skeletons, technical details and a hovered button. @default the text colour at 7% */
  surface?: string;
  /** The outline of a button. @default the text colour at 20% */
  border?: string;
  /** @default transparent */
  buttonBackground?: string;
  /** @default the text colour */
  buttonText?: string;
  /** @default '0.5rem' */
  radius?: string;
  /** The grid unit that all spacing is a multiple of. @default '0.25rem' */
  space?: string;
  /** @default '0.875rem' */
  fontSize?: string;
  /** The font family of titles. @default inherited */
  titleFont?: string;
}

export type ColorScheme = 'light' | 'dark' | 'system';

export function themeToStyle(theme: Theme): CSSProperties {
  return Object.fromEntries(
    Object.entries(theme).map(([token, value]) => [
      `--asv-${token.replace(/[A-Z]/g, '-$&').toLowerCase()}`,
      value,
    ]),
  );
}
