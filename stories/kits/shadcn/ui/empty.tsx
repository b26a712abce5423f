import type { ComponentProps } from 'react';
import { cn } from './cn.ts';

type Props = ComponentProps<'div'>;

export function Empty({ className, ...props }: Props) {
  const column = 'flex flex-col items-center justify-center gap-2 p-6 text-center text-balance';
  return <div className={cn(column, className)} {...props} />;
}

export function EmptyMedia({ variant, className, ...props }: Props & { variant?: 'icon' }) {
  const tile = variant === 'icon' && 'size-10 rounded-lg bg-muted [&_svg]:size-6';
  return <div className={cn('flex items-center justify-center', tile, className)} {...props} />;
}

export function EmptyTitle({ className, ...props }: Props) {
  return <div className={cn('text-lg font-medium tracking-tight', className)} {...props} />;
}

export function EmptyDescription({ className, ...props }: Props) {
  return <div className={cn('text-sm/relaxed text-muted-foreground', className)} {...props} />;
}
