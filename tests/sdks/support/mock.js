// One local server that gives every request the same answer. No SDK may reach any other host.
import { createServer } from 'node:http';

let respond;

const server = createServer((request, response) => {
  request.resume().on('end', () => respond(request, response));
});
await new Promise((listening) => server.listen(0, '127.0.0.1', listening));

export const host = '127.0.0.1';
export const { port } = server.address();
export const origin = `http://${host}:${port}`;

const realFetch = globalThis.fetch;
globalThis.fetch = (input, init) => {
  const url = new URL(input.url ?? input);
  if (url.origin !== origin) throw new Error(`${url.origin} is not the mock.`);
  return realFetch(input, init);
};

export function answer(status, body, headers) {
  const isText = typeof body === 'string';
  return (_request, response) => {
    response.sendDate = false;
    response.writeHead(status, {
      'content-type': isText ? 'text/plain' : 'application/json',
      // A client must not reuse a socket that a later example drops.
      connection: 'close',
      ...headers,
    });
    response.end(isText ? body : JSON.stringify(body));
  };
}

export const drop = (request) => request.socket.destroy();
export const hang = () => {};

export function answerWith(responder) {
  respond = responder;
}

export function stop() {
  server.closeAllConnections();
  server.close();
}
