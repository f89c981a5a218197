import { lstatSync, mkdirSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { receive, send } from './messages.js';
import { ProjectDisk } from './project-disk.js';
import type { Task, TaskResult } from './task.js';

/** How a build uses the warm compiler. */
export interface WarmOptions {
  /** A hash of the code that it must be running. */
  readonly build: string;
  readonly cacheDir: string | false;
  /** Whether to start one if there is none. */
  readonly start: boolean;
}

const DEFAULT_IDLE_SECONDS = 30;
const GREETING_MILLISECONDS = 20_000;
const RETRY_MILLISECONDS = 15;

/** Longer paths of sockets are cut short on some systems. */
const LONGEST_SOCKET_PATH = 100;

/** The way to the warm compiler. Whatever goes wrong with that, the caller can do the work itself. */
export class WarmCompiler {
  private readonly idleSeconds = Number(process.env.UNDERCROFT_WARM || DEFAULT_IDLE_SECONDS);
  private path: string | undefined;
  private started: Promise<{ exited: boolean }> | undefined;

  constructor(private readonly options: WarmOptions) {
    this.path = this.idleSeconds > 0 ? socketPath(options) : undefined;
  }

  /** The result of a task, or nothing. After one failure it tries no more. */
  async run(task: Task): Promise<TaskResult | undefined> {
    const { path } = this;
    if (path === undefined) return undefined;
    let result = await ask(path, task);
    if (result === 'absent' && this.options.start) {
      const server = await (this.started ??= this.start(path));
      const deadline = performance.now() + GREETING_MILLISECONDS;
      for (let last = false; result === 'absent' && !last; result = await ask(path, task)) {
        last = server.exited || performance.now() > deadline;
        await setTimeout(RETRY_MILLISECONDS);
      }
    }
    // It may see other files than we do, as through /dev/stdin or from outside a container.
    if (typeof result === 'object' && (!task.project || new ProjectDisk(task.project).confirms(result.sightings)))
      return result;
    this.path = undefined;
    return undefined;
  }

  private async start(path: string): Promise<{ exited: boolean }> {
    const [{ spawn }, { SERVER_PATH }] = await Promise.all([import('node:child_process'), import('./server.js')]);
    const { cacheDir } = this.options;
    const args = [
      '--title=undercroft-warm',
      SERVER_PATH,
      path,
      cacheDir ? resolve(cacheDir) : '',
      `${this.idleSeconds}`,
    ];
    const env = {
      UNDERCROFT_MACHINE_CODE: process.env.UNDERCROFT_MACHINE_CODE,
      LD_LIBRARY_PATH: process.env.LD_LIBRARY_PATH,
    };
    const server = { exited: false };
    const leave = (): void => void (server.exited = true);
    spawn(process.execPath, args, { cwd: '/', detached: true, env, stdio: 'ignore' })
      .on('exit', leave)
      .on('error', leave)
      .unref();
    return server;
  }
}

async function ask(path: string, task: Task): Promise<TaskResult | 'absent' | 'failed'> {
  const socket = connect(path).setTimeout(GREETING_MILLISECONDS);
  let isAbsent = true;
  socket.on('connect', () => (isAbsent = false));
  for (const event of ['error', 'timeout']) socket.on(event, () => socket.destroy());
  if (!(await receive(socket))) return isAbsent ? 'absent' : 'failed';
  send(socket.setTimeout(0), task);
  const result = (await receive(socket)) as TaskResult | undefined;
  socket.destroy();
  return result ?? 'failed';
}

/** The socket lies in a folder that only the user can enter, or there is none. */
function socketPath({ build, start }: WarmOptions): string | undefined {
  const uid = process.getuid?.();
  if (uid === undefined) return undefined;
  const folder = resolve(process.env.XDG_RUNTIME_DIR || tmpdir(), `undercroft-${uid}`);
  const path = join(folder, build.slice(0, 16));
  try {
    if (start) mkdirSync(folder, { mode: 0o700, recursive: true });
    const status = lstatSync(folder);
    const isPrivate = status.isDirectory() && status.uid === uid && (status.mode & 0o077) === 0;
    return isPrivate && Buffer.byteLength(path) <= LONGEST_SOCKET_PATH ? path : undefined;
  } catch {
    return undefined;
  }
}
