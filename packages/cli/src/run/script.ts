import { kbad_data, kbad_io, kbad_software, kcore, type kenv, type stat } from '@undercroft/kcore';
import { createPlatform, definePlugin, MemoryFault, type Platform, PluginError } from '@undercroft/platform-x86';
import { CommandError, reasonOf } from '../command-error.js';
import { importUserModule } from '../user-module.js';
import type { Launch, Outcome, Program } from './program.js';

type Entry = (env: kenv) => stat | Promise<stat>;

/** The statuses that a C program gets for the same faults. */
const LEAKED = 23;
const SEGFAULT = 139;

/** Through a plugin, so that neither kcore nor the launch is traced as the program's own doing. */
const launcher = definePlugin({
  name: 'undercroft run',
  setup: (platform) => platform.use(kcore).klaunch.bind(undefined),
});

/** Imports a JavaScript module that exports libk's `entry`. */
export async function loadScript(file: string, checked: boolean): Promise<Program> {
  const { entry } = await importUserModule(file).catch((error: unknown) => {
    throw new CommandError(kbad_data, `${file}: ${reasonOf(error)}`);
  });
  if (typeof entry !== 'function') throw new CommandError(kbad_data, `${file}: it exports no function named entry`);
  return { run: (launch) => run(entry as Entry, checked, launch) };
}

async function run(entry: Entry, checked: boolean, launch: Launch): Promise<Outcome> {
  const platform = createPlatform({ host: launch.host, heap: launch.heap, checked });
  let outcome: Outcome;
  let lost: string | undefined;
  try {
    outcome = await launchOn(platform, entry, launch);
  } finally {
    lost = failureOfDisposal(platform);
  }
  if (lost === undefined) return outcome;
  return { ...outcome, status: outcome.status || kbad_io, report: `${outcome.report}${lost}\n` };
}

function failureOfDisposal(platform: Platform): string | undefined {
  try {
    platform[Symbol.dispose]();
    return undefined;
  } catch (error) {
    return reasonOf(error);
  }
}

async function launchOn(platform: Platform, entry: Entry, { beforeStart, beforeMain }: Launch): Promise<Outcome> {
  const klaunch = platform.use(launcher);
  beforeStart?.(platform);
  try {
    const status = await klaunch(async (env) => {
      // Once `klaunch` has returned, reports name the function at fault and not the launcher.
      await Promise.resolve();
      beforeMain?.(platform);
      return entry(env);
    });
    const leaks = platform.checker ? platform.leaks() : [];
    if (leaks.length === 0) return { status, report: '', leaks };
    const { formatLeaks } = await import('@undercroft/platform-x86/debug');
    return { status: status || LEAKED, report: formatLeaks(leaks), leaks };
  } catch (error) {
    if (error instanceof PluginError) throw error;
    const isFault = error instanceof MemoryFault;
    // A checked platform's message has the frames already.
    const report = isFault && error.frames.length > 0 ? error.message : stackOf(error);
    return { status: isFault ? SEGFAULT : kbad_software, report: `${report}\n`, leaks: [] };
  }
}

/** An error with its frames, down to the program's `entry`. */
function stackOf(error: unknown): string {
  if (!(error instanceof Error) || error.stack === undefined) return `uncaught ${String(error)}`;
  const lines = error.stack.split('\n');
  const own = lines.findIndex((line) => line.includes(new URL(import.meta.url).pathname));
  return lines.slice(0, own < 0 ? undefined : own).join('\n');
}
