// shadcn/ui is no package: its command writes components into an app. These are written to its
// names, props and tokens, and stand for an app's `@/components/ui`.
export { Alert, AlertDescription, AlertTitle } from './alert.tsx';
export { Button } from './button.tsx';
export { Empty, EmptyDescription, EmptyMedia, EmptyTitle } from './empty.tsx';
export { Spinner } from './spinner.tsx';
