export const dynamic = 'force-dynamic';

let visits = 0;

export default function FailsOnce() {
  if (visits++ === 0) throw new Error('The database is down.');
  return <p>The page is back</p>;
}
