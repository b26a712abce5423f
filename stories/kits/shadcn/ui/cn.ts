import { cx, type CxOptions } from 'class-variance-authority';
import { twMerge } from 'tailwind-merge';

/** Joins class names. Of two that set the same thing, the later wins. */
export const cn = (...names: CxOptions): string => twMerge(cx(names));
