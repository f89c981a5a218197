import { kbad_data, kbad_software, kcore, type kenv, type stat } from '@undercroft/kcore';
import { createPlatform, MemoryFault, PluginError } from '@undercroft/platform-x86';
import { CommandError, reasonOf } from '../command-error.js';
import { importUserModule } from '../user-module.js';
import type { Launch, Outcome, Program } from './program.js';

type Entry = (env: kenv) => stat | Promise<stat>;

/** The statuses that a C program gets for the same faults. */
const LEAKED = 23;
const SEGFAULT = 139;

/** Imports a JavaScript module that exports libk's `entry`. */
export async function loadScript(file: string, checked: boolean): Promise<Program> {
  const { entry } = await importUserModule(file).catch((error: unknown) => {
    throw new CommandError(kbad_data, `${file}: ${reasonOf(error)}`);
  });
  if (typeof entry !== 'function') throw new CommandError(kbad_data, `${file}: it exports no function named entry`);
  return { run: (launch) => run(entry as Entry, checked, launch) };
}

async function run(entry: Entry, checked: boolean, { host, heap, beforeStart, beforeMain }: Launch): Promise<Outcome> {
  const platform = createPlatform({ host, heap, checked });
  // Taken before tracing starts: the launch is not one of the program's calls.
  const klaunch = platform.use(kcore).klaunch.bind(undefined);
  beforeStart?.(platform);
  try {
    const status = await klaunch(async (env) => {
      // Once `klaunch` has returned, reports name the function at fault and not the launcher.
      await Promise.resolve();
      beforeMain?.(platform);
      return entry(env);
    });
    const leaks = checked ? platform.leaks() : [];
    if (leaks.length === 0) return { status, report: '', leaks };
    const { formatLeaks } = await import('@undercroft/platform-x86/debug');
    return { status: status || LEAKED, report: formatLeaks(leaks), leaks };
  } catch (error) {
    if (error instanceof PluginError) throw error;
    const isFault = error instanceof MemoryFault;
    // A checked platform's message has the frames already.
    const report = isFault && error.message.includes('\n    at ') ? error.message : stackOf(error);
    return { status: isFault ? SEGFAULT : kbad_software, report: `${report}\n`, leaks: [] };
  } finally {
    platform[Symbol.dispose]();
  }
}

/** An error with its frames, down to the program's `entry`. */
function stackOf(error: unknown): string {
  if (!(error instanceof Error) || error.stack === undefined) return `uncaught ${String(error)}`;
  const lines = error.stack.split('\n');
  const own = lines.findIndex((line) => line.includes(new URL(import.meta.url).pathname));
  return lines.slice(0, own < 0 ? undefined : own).join('\n');
}
