import { LoaderCircle } from 'lucide-react';
import type { ComponentProps } from 'react';
import { cn } from './cn.ts';

export function Spinner({ className, ...props }: ComponentProps<'svg'>) {
  const look = cn('size-4 animate-spin', className);
  return <LoaderCircle role="progressbar" aria-label="Loading" className={look} {...props} />;
}
