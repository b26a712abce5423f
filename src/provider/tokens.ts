import type { CSSProperties } from 'react';

/** Each key sets the custom property of the same name: `fontSize` sets `--asv-font-size`. */
export interface Theme {
  /** Spinner, refresh bar, progress, empty icons and focus rings. */
  accent?: string | undefined;
  /** Error icons and the notice of a failed save or page. */
  danger?: string | undefined;
  /** The notice beside data that may be out of date. */
  warning?: string | undefined;
  /** Titles and notices. @default inherited */
  text?: string | undefined;
  /** Descriptions and labels. @default the text colour at 75% */
  muted?: string | undefined;
  /** Skeletons, technical details and a hovered button. @default the text colour at 7% */
  surface?: string | undefined;
  /** The outline of a button. @default the text colour at 20% */
  border?: string | undefined;
  /** @default transparent */
  buttonBackground?: string | undefined;
  /** @default the text colour */
  buttonText?: string | undefined;
  /** @default '0.5rem' */
  radius?: string | undefined;
  /** The grid unit that all spacing is a multiple of. @default '0.25rem' */
  space?: string | undefined;
  /** @default '0.875rem' */
  fontSize?: string | undefined;
  /** The font family of titles. @default inherited */
  titleFont?: string | undefined;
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
