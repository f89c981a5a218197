import {
  asCallback,
  asNumber,
  asPtr,
  asStr,
  asText,
  checkOptions,
  isPromise,
  type Platform,
  ProcessExit,
  type Ptr,
  type Str,
  SYS_exit,
  wrongType,
} from '@undercroft/platform-x86';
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

function checkLaunchOptions(options: LaunchOptions): void {
  checkOptions(options, ['args', 'vars']);
  const [args, vars] = [options.args ?? [], options.vars ?? {}];
  if (!Array.isArray(args)) throw wrongType('args', 'an array of strings', args);
  args.forEach((arg, i) => asText(arg, `args[${i}]`));
  // A Map has no keys to list, and so would be an empty environment.
  if (typeof vars !== 'object' || Symbol.iterator in vars) throw wrongType('vars', 'an object of strings', vars);
  for (const [name, value] of Object.entries<unknown>(vars)) {
    if (Object(value) === value || value === null) throw wrongType(`vars.${name}`, 'a string', value);
  }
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
    asCallback(entry, 'entry');
    checkLaunchOptions(options);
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
      if (!isPromise(result)) return statusOf(result);
      return Promise.resolve(result).then(statusOf, statusOfExit).finally(release);
    } catch (error) {
      return statusOfExit(error);
    } finally {
      if (!isPromise(result)) release();
    }
  }

  return {
    klaunch: klaunch as Launcher['klaunch'],
    kstop(status) {
      status = stat(typeof status === 'bigint' ? status : asNumber(status, 'status'));
      platform.syscall(SYS_exit, status);
      // An interceptor may have swallowed the call, and the program must stop all the same.
      throw new ProcessExit(status);
    },
    kgetvar: (env, name) => findVariable(platform, asPtr(env?.vars, 'env.vars'), asStr(name, 'name')),
  };
}
