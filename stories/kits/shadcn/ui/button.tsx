import { cva, type VariantProps } from 'class-variance-authority';
import type { ComponentProps } from 'react';
import { cn } from './cn.ts';

const look = cva(
  [
    'inline-flex shrink-0 items-center justify-center gap-1.5 rounded-md',
    'text-sm font-medium whitespace-nowrap [&_svg]:size-4',
    'outline-none focus-visible:ring-3 focus-visible:ring-ring/50',
  ],
  {
    variants: {
      variant: {
        default: 'bg-primary text-primary-foreground hover:bg-primary/90',
        outline: 'border bg-background text-foreground shadow-xs hover:bg-accent',
        ghost: 'hover:bg-accent',
      },
      size: { default: 'h-9 px-4', sm: 'h-8 px-3', 'icon-sm': 'size-8' },
    },
    defaultVariants: { variant: 'default', size: 'default' },
  },
);

type ButtonProps = ComponentProps<'button'> & VariantProps<typeof look>;

export function Button({ variant, size, className, ...props }: ButtonProps) {
  return <button className={cn(look({ variant, size }), className)} {...props} />;
}
