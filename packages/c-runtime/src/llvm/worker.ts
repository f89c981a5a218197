import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { runTask, type Task } from './task.js';

/** Where a thread finds this module, whatever the build has called it. */
export const WORKER_URL = import.meta.url;

/** Runs each task that comes, on the module that the thread was given. */
export function serve(): void {
  const port = parentPort as MessagePort;
  port.on('message', (task: Task) => port.postMessage(runTask(workerData as WebAssembly.Module, task)));
}
