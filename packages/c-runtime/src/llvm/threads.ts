import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Task, TaskResult } from './task.js';

/** More than a native compiler gets, where Node's main thread has 1 MB. */
const STACK_MB = 64;

/** Threads that share LLVM's module and its machine code. There are as many as have been needed at once. */
export class Threads {
  private readonly all = new Set<Worker>();
  private readonly idle: Worker[] = [];

  constructor(private readonly module: WebAssembly.Module) {}

  /** Runs a task. If `signal` aborts, its thread is ended. */
  async run(task: Task, signal?: AbortSignal): Promise<TaskResult> {
    const worker = this.idle.pop() ?? (await this.start());
    worker.ref();
    worker.postMessage(task);
    try {
      const [result] = (await once(worker, 'message', { signal })) as [TaskResult];
      worker.unref();
      this.idle.push(worker);
      return result;
    } catch (error) {
      this.all.delete(worker);
      await worker.terminate();
      throw error;
    }
  }

  async close(): Promise<void> {
    await Promise.all([...this.all].map((worker) => worker.terminate()));
  }

  private async start(): Promise<Worker> {
    const { WORKER_URL } = await import('./worker.js');
    const worker = new Worker(new URL(WORKER_URL), {
      execArgv: [],
      workerData: { undercroftLlvm: this.module },
      resourceLimits: { stackSizeMb: STACK_MB },
    });
    this.all.add(worker);
    return worker;
  }
}
