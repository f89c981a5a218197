// Node reserves 10 GiB of addresses for each WebAssembly memory, so that the processor checks its bounds. Under
// `ulimit -v` that fails, and only an option at Node's start turns it off.
import { constants } from 'node:os';
import { processLimit } from './limits.js';

const OPTION = '--disable-wasm-trap-handler';
const PASSED_ON = ['SIGHUP', 'SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGUSR2', 'SIGALRM'] as const;

/** Whether this process's addresses are limited, and Node has not been told. */
export function needsSmallReservations(): boolean {
  if ([...process.execArgv, process.env.NODE_OPTIONS].join(' ').includes(OPTION)) return false;
  // Other systems do not enforce the limit on addresses that are only reserved.
  return Number.isFinite(processLimit('address space'));
}

/** Runs the same command in a Node that has the option, and gives its status as a shell would. */
export async function restartWithSmallReservations(): Promise<number> {
  const { spawn } = await import('node:child_process');
  const child = spawn(process.execPath, [OPTION, ...process.execArgv, ...process.argv.slice(1)], { stdio: 'inherit' });
  for (const signal of PASSED_ON) process.on(signal, () => child.kill(signal));
  return new Promise((resolve, reject) => {
    child.on('error', reject);
    child.on('exit', (status, signal) => resolve(signal ? 128 + constants.signals[signal] : Number(status)));
  });
}
