import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, posix } from 'node:path';

/** A browser guesses the rest, but refuses these under a wrong type. */
const contentTypes: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

interface Serving {
  /** @default a free one */
  port?: number;
  /** Texts to serve in place of files, by their paths. */
  replaced?: Record<string, string>;
}

/** Serves a folder on the loopback address. */
export async function serveFolder(
  folder: string,
  { port = 0, replaced = {} }: Serving = {},
): Promise<{ url: string; close: () => void }> {
  const server = createServer(async ({ url = '/' }, response) => {
    try {
      const asked = decodeURIComponent(url.split('?')[0]!).replaceAll('\\', '/');
      // From the root, `..` leads nowhere.
      const path = posix.normalize(`/${asked}`).replace(/\/$/, '/index.html');
      const body = replaced[path] ?? (await readFile(join(folder, path)));
      response
        .writeHead(200, {
          'Content-Type': contentTypes[extname(path)] ?? 'application/octet-stream',
        })
        .end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
