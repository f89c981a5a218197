import { defaultHost } from '@undercroft/platform-x86';
import { main } from '../index.js';

/** Runs the command in this process, and gives its status and what it printed. */
export async function undercroft(args, hostOptions = {}) {
  const host = defaultHost(hostOptions);
  return { status: await main(args, host), out: host.stdout.text(), err: host.stderr.text() };
}
