export default function Home() {
  return <p>You were redirected</p>;
}
