import { createServer } from 'node:http';
import sirv from 'sirv';
import { onTestFinished } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';

/** Serves a folder on a free local port, until the test ends. */
export async function serve(folder, { base = '/', headers = {}, api = {} } = {}) {
  // In `dev` it reads the disk for each request, so a test can deploy again.
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    response.setHeaders(new Map(Object.entries(headers)));
    if (api[request.url]) return api[request.url](response);
    if (!request.url.startsWith(base)) return response.writeHead(404).end();
    request.url = request.url.slice(base.length - 1);
    files(request, response);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}${base}`;
}

/** A browser tab, and what it complains of, apart from the failed requests that tests ask for. */
export async function openTab() {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => {
    const isComplaint =
      /error|warning/.test(message.type()) && !message.text().startsWith('Failed to load resource');
    if (isComplaint) complaints.push(message.text());
  });
  return { page, complaints };
}
