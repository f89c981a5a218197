import { type Platform, ProcessExit, type Ptr, type Str, SYS_exit } from '@undercroft/platform-x86';
import { stat } from './integers.js';
import { kiofd } from './io/channel.js';
import type { Transfers } from './io/transfer.js';
import { kbad_mem } from './kbad.js';
import { createEnv, findVariable, type kenv, type Variables } from './kenv.js';

/** Options of `klaunch`. */
export interface LaunchOptions {
  /** The arguments, the program's name first. The default is the host's. */
  readonly args?: readonly string[];
  /** The environment. The default is the host's. */
  readonly vars?: Variables;
}

/** Starting and stopping programs. */
export interface Launcher {
  /** Runs `entry`, and gives the status that it returns or passes to `kstop`; `kbad_mem` if its `kenv` does not fit. */
  klaunch(entry: (env: kenv) => stat, options?: LaunchOptions): stat;
  /** The same for an entry that is, or may be, asynchronous. */
  klaunch(entry: (env: kenv) => stat | Promise<stat>, options?: LaunchOptions): stat | Promise<stat>;
  /** Ends the program at once, by throwing a `ProcessExit` that `klaunch` catches. */
  kstop(status: stat): never;
  /** The value of an environment variable, or NULL if it is unset. */
  kgetvar(env: Pick<kenv, 'vars'>, name: Str): Ptr;
}

function statusOf(result: stat | undefined): stat {
  // As with C's `main`, reaching the end is success.
  if (result === undefined) return 0;
  if (!Number.isInteger(result)) throw new TypeError(`entry must return an exit status, not ${String(result)}`);
  return stat(result);
}

function statusOfExit(error: unknown): stat {
  if (error instanceof ProcessExit) return stat(error.status);
  throw error;
}

export function createLauncher(platform: Platform, transfers: Transfers): Launcher {
  const { heap, host, tracker } = platform;

  function klaunch(entry: (env: kenv) => stat | Promise<stat>, options: LaunchOptions = {}): stat | Promise<stat> {
    const env = createEnv(platform, options.args ?? host.args, options.vars ?? host.env, (size) =>
      heap.calloc(1, size),
    );
    if (!env) {
      transfers.kiosendall(kiofd(-1, 2), 'out of memory for the arguments and the environment\n');
      return kbad_mem;
    }
    tracker.keep(env.argv);
    const release = (): void => heap.free(env.argv);
    let result: stat | Promise<stat> = 0;
    try {
      result = entry(env);
      return result instanceof Promise ? result.then(statusOf, statusOfExit).finally(release) : statusOf(result);
    } catch (error) {
      return statusOfExit(error);
    } finally {
      if (!(result instanceof Promise)) release();
    }
  }

  return {
    klaunch: klaunch as Launcher['klaunch'],
    kstop(status) {
      platform.syscall(SYS_exit, stat(status));
      // An interceptor may have swallowed the call, and the program must stop all the same.
      throw new ProcessExit(stat(status));
    },
    kgetvar: (env, name) => findVariable(platform, env.vars, name),
  };
}
