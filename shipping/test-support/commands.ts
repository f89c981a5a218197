import { execFile } from 'node:child_process';
import { delimiter, join, resolve } from 'node:path';

export const checkout = resolve(import.meta.dirname, '../..');

/** One of the checkout's development tools. */
export const tool = (name: string) => join(checkout, 'node_modules/.bin', name);

/** What npx, pnpm, nx and vitest set for their own children. */
const ADDED_BY_TOOLS =
  /^(npm_(?!config_(registry|cache|userconfig)$)|pnpm_|NX_|VITEST|(NODE_PATH|NODE_ENV|FORCE_COLOR|INIT_CWD)$)/;

/** The environment of a user's shell. */
function userEnvironment() {
  const kept = Object.entries(process.env).filter(([name]) => !ADDED_BY_TOOLS.test(name));
  const folders = process.env.PATH!.split(delimiter).filter((folder) => !folder.includes('node_modules'));
  return { ...Object.fromEntries(kept), PATH: folders.join(delimiter), NO_COLOR: '1' };
}

/** Runs a command, and gives its standard output. A failure throws, with its status as `code` and all that it printed. */
export function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((done, fail) => {
    const child = execFile(command, args, { cwd, env: userEnvironment(), maxBuffer: 2 ** 28 }, (error, stdout) =>
      error ? fail(Object.assign(new Error(`${error.message}\n${stdout}`), { code: error.code })) : done(stdout),
    );
    child.stdin!.end();
  });
}

export const pnpm = (cwd: string, ...args: string[]) => run(cwd, 'npx', '-y', 'pnpm@10', ...args);
