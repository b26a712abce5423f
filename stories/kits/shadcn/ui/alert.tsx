import type { ComponentProps } from 'react';
import { cn } from './cn.ts';

type Props = ComponentProps<'div'>;

export function Alert({
  variant,
  className,
  ...props
}: Props & { variant?: 'default' | 'destructive' }) {
  const box = 'flex w-full gap-3 rounded-lg border bg-card px-4 py-3 text-sm [&>svg]:size-4';
  const tone = variant === 'destructive' ? 'text-destructive' : 'text-card-foreground';
  return <div role="alert" className={cn(box, tone, className)} {...props} />;
}

export function AlertTitle({ className, ...props }: Props) {
  return <div className={cn('line-clamp-1 font-medium tracking-tight', className)} {...props} />;
}

export function AlertDescription({ className, ...props }: Props) {
  return <div className={cn('text-muted-foreground', className)} {...props} />;
}
