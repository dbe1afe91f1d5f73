import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';

const LOOPBACK = '127.0.0.1';

/** All that is served: each address, its built file and its type. */
const FILES = new Map([
  ['/', ['preview/index.html', 'text/html']],
  ['/main.js', ['preview/main.js', 'text/javascript']],
  ['/main.css', ['preview/main.css', 'text/css']],
  ['/apps-script/Code.js', ['apps-script/Code.js', 'text/javascript']],
  ['/apps-script/Sidebar.html', ['apps-script/Sidebar.html', 'text/html']],
]);

async function respond(builtFolder: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const [file, type] = FILES.get(request.url?.split('?')[0] ?? '') ?? [];
  const body = file && (await readFile(join(builtFolder, file)).catch(() => undefined));
  response.writeHead(body ? 200 : 404, {
    'Content-Type': `${body ? type : 'text/plain'}; charset=utf-8`,
    'Cache-Control': 'no-store',
  });
  response.end(body ?? 'Not found');
}

async function listen(server: Server, port: number): Promise<void> {
  await once(server.listen(port, LOOPBACK), 'listening');
}

/** Gives the preview's address. If the port cannot be had, the system picks a free one. */
export async function servePreview(builtFolder: string, port: number): Promise<string> {
  const server = createServer((request, response) => void respond(builtFolder, request, response));
  await listen(server, port).catch(() => listen(server, 0));
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
}
