import { AsyncBoundary } from 'async-state-views';
import { redirect } from 'next/navigation';

export const dynamic = 'force-dynamic';

async function Record() {
  redirect('/home');
}

export default function Page() {
  return (
    <AsyncBoundary>
      <Record />
    </AsyncBoundary>
  );
}
