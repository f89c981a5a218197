import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const bin = fileURLToPath(new URL('../../bin/undercroft.js', import.meta.url));

/** Runs the built command in a process of its own, and gives its status and what it printed. */
export function built(args, options) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], { encoding: 'utf8', ...options });
  return { status, out: stdout, err: stderr };
}
