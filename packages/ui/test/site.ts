import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

export interface Site {
  /** Ends with a slash. */
  url: string;
  /** Pages that are not in the folder, by name. */
  pages: Map<string, string>;
  close: () => void;
}

/** Serves a folder at `base` on a free local port, which makes it an origin of its own. */
export async function serve({ folder = '', base = '/', headers = {} } = {}): Promise<Site> {
  const pages = new Map<string, string>();
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? '/', 'http://localhost');
    const name = pathname.slice(base.length) || 'index.html';
    const file = folder && pathname.startsWith(base) ? join(folder, name) : '';
    const isFile = existsSync(file) && statSync(file).isFile();
    const body = pages.get(name) ?? (isFile ? readFileSync(file) : undefined);
    const status = body === undefined ? (pathname === '/favicon.ico' ? 204 : 404) : 200;
    response.writeHead(status, {
      'Content-Type': TYPES[extname(name)] ?? 'application/octet-stream',
      'Access-Control-Allow-Origin': '*',
      ...headers,
    });
    response.end(body);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    pages,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
