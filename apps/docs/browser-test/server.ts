import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import { afterAll } from "vitest";

export const SITE = new URL("../.vitepress/dist/", import.meta.url);

/** Serves a folder on loopback until the tests of the file end, and gives its origin. */
export async function serve(folder: URL, headers: Record<string, string> = {}): Promise<string> {
  const files = sirv(fileURLToPath(folder), { dev: true });
  const server = createServer((request, response) => {
    files(request, response.setHeaders(new Map(Object.entries(headers))));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  afterAll(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
