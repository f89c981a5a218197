// What the `undercroft` process does first. It imports no package, since another thread or process may do the work.
import { ownFile } from './own-files.js';
import { needsSmallReservations, restartWithSmallReservations } from './start/address-limit.js';
import { isOnDeepStack, runOnDeepStack } from './start/deep-stack.js';
import { runsC } from './start/runs-c.js';

/** Runs the command as this process, and gives its status. It throws only if the command's code cannot be loaded. */
export async function start(): Promise<number> {
  try {
    const status = await runElsewhere();
    if (status !== undefined) return status;
  } catch (error) {
    return (await import('./start/last-resort.js')).reportFailure(error);
  }
  return (await import('./start/command.js')).runCommand();
}

async function runElsewhere(): Promise<number | undefined> {
  if (isOnDeepStack()) return undefined;
  if (needsSmallReservations()) return restartWithSmallReservations();
  return runsC(process.argv.slice(2)) ? runOnDeepStack(ownFile('bin/undercroft.js')) : undefined;
}
