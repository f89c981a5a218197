// The warm compiler: a process that keeps LLVM loaded for the commands of a build. It keeps no state, and writes no
// output, so a client loses nothing if it dies.
import { once } from 'node:events';
import { rmSync, statSync, writeFileSync } from 'node:fs';
import { connect, createServer, type Server, type Socket } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { MachineCode } from './machine-code.js';
import { receive, send } from './messages.js';
import type { Task } from './task.js';
import { Threads } from './threads.js';

/** Where a new process finds this module, whatever the build has called it. */
export const SERVER_PATH = fileURLToPath(import.meta.url);

const TICK_MILLISECONDS = 1000;

/** A tick with less CPU time than this shows that V8 has optimised all that it will. */
const QUIET_MICROSECONDS = 20_000;

/** Serves on the socket at `path`, until it has been idle for so long or the socket is removed. */
async function serve([path, cacheDir, idleSeconds]: readonly string[]): Promise<void> {
  const server = createServer();
  if (!(await listen(server, path))) return;
  const isOurs = watch(path);
  writeFileSync(`${path}.pid`, String(process.pid));
  const llvm = new MachineCode(cacheDir || false);
  const threads = new Threads(llvm.module);
  let [clients, lastSeen] = [0, performance.now()];
  server.on('connection', (socket) => {
    clients++;
    socket.once('close', () => ([clients, lastSeen] = [clients - 1, performance.now()]));
    answer(socket, threads).catch(() => socket.destroy());
  });

  while (clients > 0 || (isOurs() && performance.now() - lastSeen < 1000 * Number(idleSeconds))) {
    const before = process.cpuUsage();
    await setTimeout(TICK_MILLISECONDS);
    if (clients === 0 && process.cpuUsage(before).user < QUIET_MICROSECONDS) llvm.save();
  }
  if (isOurs()) for (const file of [`${path}.pid`, path]) rmSync(file, { force: true });
  llvm.save();
  process.exit();
}

async function answer(socket: Socket, threads: Threads): Promise<void> {
  const left = new AbortController();
  socket.on('error', () => socket.destroy()).once('close', () => left.abort());
  send(socket, true);
  const task = (await receive(socket)) as Task | undefined;
  if (task) send(socket, await threads.run(task, left.signal));
}

/** False if another process serves there already. The socket of one that has died is replaced. */
async function listen(server: Server, path: string): Promise<boolean> {
  const succeeds = (event: Promise<unknown>): Promise<boolean> =>
    event.then(
      () => true,
      () => false,
    );
  if (await succeeds(once(server.listen(path), 'listening'))) return true;
  const probe = connect(path);
  const isTaken = await succeeds(once(probe, 'connect'));
  probe.destroy();
  if (isTaken) return false;
  rmSync(path, { force: true });
  return succeeds(once(server.listen(path), 'listening'));
}

/** Gives a test of whether the file at `path` is still the one that is there now. */
function watch(path: string): () => boolean {
  const identify = (): string => {
    const status = statSync(path, { throwIfNoEntry: false });
    return `${status?.ino} ${status?.birthtimeMs}`;
  };
  const first = identify();
  return () => identify() === first;
}

// A client imports this too, for its place.
if (process.argv[1] === SERVER_PATH) void serve(process.argv.slice(2));
