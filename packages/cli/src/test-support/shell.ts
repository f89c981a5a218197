import { spawnSync } from 'node:child_process';
import { delimiter, dirname, join } from 'node:path';

/** The built command, for a script. */
const bin = join(import.meta.dirname, '../../bin/undercroft.js');

/** A way to run bash scripts in `cwd`, in which `undercroft` is the built command and `node` is this Node. */
export function shellIn(cwd) {
  const PATH = dirname(process.execPath) + delimiter + process.env.PATH;
  const env = { ...process.env, PATH, BIN: bin, NODE_PATH: '', UNDERCROFT_FLAGS: '' };
  return (script) => {
    const whole = `undercroft() { node "$BIN" "$@"; }; ${script}`;
    const { status, stdout, stderr } = spawnSync('bash', ['-c', whole], { cwd, env, encoding: 'utf8' });
    return { status, out: stdout, err: stderr };
  };
}
