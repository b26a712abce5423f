import { AsyncBoundary } from 'async-state-views';
import { notFound } from 'next/navigation';

export const dynamic = 'force-dynamic';

async function Record() {
  notFound();
}

export default function Page() {
  return (
    <AsyncBoundary>
      <Record />
    </AsyncBoundary>
  );
}
