import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';

/** Serves a folder of tarballs on loopback as a registry would, so that npm itself decides what an install brings. */
export async function serveRegistry(tarballs: string) {
  const answers = new Map<string, string | Buffer>();
  const server = createServer((request, response) => {
    const answer = answers.get(decodeURIComponent(request.url!));
    response.writeHead(answer ? 200 : 404, { 'cache-control': 'no-store' }).end(answer);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;

  for (const file of readdirSync(tarballs)) {
    const bytes = readFileSync(join(tarballs, file));
    const manifest = JSON.parse(
      execFileSync('tar', ['-xzOf', join(tarballs, file), 'package/package.json']).toString(),
    );
    const { name, version } = manifest;
    const integrity = `sha512-${createHash('sha512').update(bytes).digest('base64')}`;
    const versions = { [version]: { ...manifest, dist: { tarball: `${url}/${file}`, integrity } } };
    answers.set(`/${file}`, bytes);
    answers.set(`/${name}`, JSON.stringify({ name, 'dist-tags': { latest: version }, versions }));
  }
  return { url, close: () => server.close() };
}
