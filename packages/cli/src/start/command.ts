import type { stat } from '@undercroft/kcore';
import type { Host } from '@undercroft/platform-x86';
import { nodeHost } from '@undercroft/platform-x86/node';
import { main } from '../main.js';
import { isOnDeepStack } from './deep-stack.js';
import { isFolderGone, reportFailure, reportStrayFailures } from './last-resort.js';
import { useRealStreams } from './thread-streams.js';

/** Runs the command on this thread. Whatever goes wrong, it ends with one line and a status. */
export async function runCommand(): Promise<stat> {
  try {
    if (isOnDeepStack()) useRealStreams();
    reportStrayFailures();
    const host = processHost();
    return await main(host.args.slice(1), host);
  } catch (error) {
    return reportFailure(error);
  }
}

/** The command opens its own files through Node, so its host can do without a current folder. */
function processHost(): Host {
  try {
    return nodeHost();
  } catch (error) {
    if (!isFolderGone(error)) throw error;
    return { ...nodeHost({ root: '/' }), files: undefined };
  }
}
