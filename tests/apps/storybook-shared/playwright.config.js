// Not needed by the guide. It makes the run shorter, and logs each page load for the tests to count.
import { subscribe } from 'node:diagnostics_channel';
import { appendFileSync } from 'node:fs';

subscribe('http.server.request.start', ({ request: { url } }) => {
  if (url.startsWith('/iframe.html')) appendFileSync('page-loads.log', `${url}\n`);
});

export default { workers: 3 };
