import { parentPort, workerData } from 'node:worker_threads';
import { runTask, type Task } from './task.js';

/** Where a thread finds this module, whatever the build has called it. */
export const WORKER_URL = import.meta.url;

// The thread that starts the others imports this too, for its place.
const module = (workerData as { undercroftLlvm?: WebAssembly.Module } | null)?.undercroftLlvm;
if (module) parentPort?.on('message', (task: Task) => parentPort?.postMessage(runTask(module, task)));
