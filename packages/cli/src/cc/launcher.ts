import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ownFile } from '../own-files.js';

/**
 * The shell script at the start of an executable. It prefers the command that made it, which may be in a checkout or a
 * project's `node_modules`, and else looks on the PATH.
 */
export function launcherScript(plugins: readonly string[]): string[] {
  const [node, command] = [process.execPath, fileURLToPath(ownFile('bin/undercroft.js'))].map(quoted);
  const args = ['run', ...plugins.map((path) => quoted(`--plugin=${resolve(path)}`)), '"$0" -- "$@"'].join(' ');
  return [
    `[ -f ${command} ] && [ -x ${node} ] && exec ${node} ${command} ${args}`,
    `[ -f ${command} ] && exec node ${command} ${args}`,
    `exec undercroft ${args}`,
  ];
}

function quoted(text: string): string {
  return `'${text.replaceAll("'", String.raw`'\''`)}'`;
}
