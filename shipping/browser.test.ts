import { buildSync } from 'esbuild';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { projectWithEveryLibrary, TOUR } from './test-support/every-library.js';

const ISOLATION = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };

let browser;
let server;

function findChromium(): string {
  const onPath = process.env
    .PATH!.split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)));
  const found = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!found) throw new Error('Chromium is not on PATH: install it, or set CHROMIUM to its executable');
  return found;
}

beforeAll(async () => {
  const project = await projectWithEveryLibrary('--omit=optional');
  const contents = "export * from './tour.ts'; export * as entries from './entries.ts';";
  const [{ text: script }] = buildSync({
    stdin: { contents, resolveDir: project },
    bundle: true,
    platform: 'browser',
    globalName: 'undercroft',
    write: false,
  }).outputFiles;
  server = createServer(({ url }, response) => {
    const type = url === '/tour.js' ? 'text/javascript' : 'text/html';
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8`, ...(url === '/isolated' ? ISOLATION : {}) });
    response.end(url === '/tour.js' ? script : '<!doctype html><script src="/tour.js"></script>');
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-quic'] });
});

afterAll(async () => {
  await browser?.close();
  server?.close();
});

async function evaluate(path: string, expression: string) {
  const page = await browser.newPage();
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(`http://127.0.0.1:${server.address().port}${path}`);
  expect(errors).toEqual([]);
  return page.evaluate(expression);
}

test('every library runs on a page that has no SharedArrayBuffer', async () => {
  expect(await evaluate('/', '[typeof SharedArrayBuffer, undercroft.tour()]')).toEqual(['undefined', TOUR]);
});

test('every library runs in checked mode', async () => {
  expect(await evaluate('/', 'undercroft.tour({ checked: true })')).toEqual(TOUR);
});

test.each([false, true])('every library runs in a shared memory (checked: %s)', async (checked) => {
  const memory = 'new WebAssembly.Memory({ initial: 1, maximum: 1024, shared: true })';
  const expression = `[crossOriginIsolated, undercroft.tour({ memory: ${memory}, checked: ${checked} })]`;
  expect(await evaluate('/isolated', expression)).toEqual([true, TOUR]);
});

test('a shared memory works where the page has no SharedArrayBuffer', async () => {
  const memory = 'new WebAssembly.Memory({ initial: 1, maximum: 1024, shared: true })';
  expect(await evaluate('/', `undercroft.tour({ memory: ${memory} })`)).toEqual(TOUR);
});

test('checked mode names the place of a misuse', async () => {
  const misuse = `const { heap, memory } = undercroft.entries._undercroft_platform_x86.createPlatform({ checked: true });
    function overrun() { memory.setU8(heap.alloc(16) + 16, 0); }
    try { overrun(); } catch (error) { error.message; }`;
  expect(await evaluate('/', misuse)).toMatch(/0 bytes after the 16-byte block[^]*at overrun/);
});
