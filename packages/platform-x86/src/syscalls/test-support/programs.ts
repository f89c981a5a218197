import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, onTestFinished } from 'vitest';

const ENTRY = `export * from './index.js'; export * from './node/index.js'; export * from './posix/index.js';`;

const PRELUDE = `
import { writeSync } from 'node:fs';
import * as u from './undercroft.mjs';
const platform = u.createPlatform({ host: u.nodeHost({ bindAddress: '127.0.0.1' }) });
const { memory, heap } = platform;
const os = platform.use(u.posix);
const make = (layout, value) => { const ptr = heap.calloc(1, layout.size); layout.write(memory, ptr, value); return ptr; };
const call = (name, ...args) => {
  const { ret, error } = platform.syscall(u['SYS_' + name], ...args.map((a) => typeof a === 'string' ? heap.allocString(a) : a));
  return error ? u.errnoName(error) : ret;
};
const say = (text) => call('write', 1, text + '\\n', Buffer.byteLength(text + '\\n'));
// This makes no system call, so a signal sent in answer is still pending when the next one starts.
const announce = (text) => writeSync(1, text + '\\n');
`;

/** Whether the services that need the real C library can work on this machine. */
export const hasNativeServices = process.platform === 'linux' && ['x64', 'arm64'].includes(process.arch);

/** Runs scripts in processes of their own, on a bundle of this package's source and after `PRELUDE`. */
export function programs({ withKoffi = true } = {}) {
  let folder: string;
  let count = 0;
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'undercroft-'));
    const stdin = { contents: ENTRY, resolveDir: join(import.meta.dirname, '../..') };
    const outfile = join(folder, 'undercroft.mjs');
    buildSync({ stdin, outfile, bundle: true, format: 'esm', platform: 'node', target: 'es2022' });
    if (!withKoffi) return;
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(dirname(createRequire(import.meta.url).resolve('koffi')), join(folder, 'node_modules/koffi'));
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  /** `shell` is a command line in which `"$@"` stands for the program. */
  return function start(script: string, shell = 'exec "$@"') {
    const file = join(folder, `program-${count++}.mjs`);
    writeFileSync(file, PRELUDE + script);
    const env = { ...process.env, NODE_PATH: '', NODE_OPTIONS: '' };
    const child = spawn('sh', ['-c', shell, 'sh', process.execPath, file], { env });
    onTestFinished(() => void child.kill('SIGKILL'));
    let errors = '';
    child.stderr.on('data', (chunk) => (errors += chunk));
    const closed = once(child, 'close');
    const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
    return {
      child,
      /** The next line of its output. */
      async line(): Promise<string> {
        const { value, done } = await lines.next();
        if (done) throw new Error(`the program ended early: ${errors}`);
        return value;
      },
      /** The rest of its output, and how it ended. */
      async end() {
        const output: string[] = [];
        for await (const line of lines) output.push(line);
        const [status, signal] = await closed;
        return { output, errors, status: status ?? signal };
      },
    };
  };
}
