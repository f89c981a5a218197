import { once } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import type { Worker } from 'node:worker_threads';
import type { MachineCode } from './machine-code.js';
import type { Task, TaskResult } from './task.js';

/** As much as a native compiler gets, where Node's main thread has 1 MB. */
const WORKER_STACK_MB = 64;

/** Runs LLVM's tools: on this thread when there is one task, and on others when there are several. */
export class Runner {
  /** Called as each task starts. */
  onTask: (() => void) | undefined;
  private llvm: MachineCode | undefined;
  private readonly workers: Worker[] = [];
  private readonly idle: Worker[] = [];
  private running = 0;

  /** Whoever calls `run` limits how many tasks run at once. */
  constructor(private readonly cacheDir: string | false) {}

  async run(task: Task): Promise<TaskResult> {
    this.running++;
    try {
      const [{ loadLlvm }, { runTask }] = await Promise.all([import('./llvm.js'), import('./task.js')]);
      // Tasks that start together must count each other.
      await setImmediate();
      this.onTask?.();
      const { module } = (this.llvm ??= loadLlvm(this.cacheDir));
      const elsewhere = this.running > 1 || this.workers.length > 0 ? await this.runElsewhere(module, task) : undefined;
      const result = elsewhere ?? runTask(module, task);
      return (!elsewhere && result.overflowed && (await this.runElsewhere(module, task))) || result;
    } finally {
      this.running--;
    }
  }

  /** Ends the threads, and keeps the machine code that they have earned. */
  async close(): Promise<void> {
    this.idle.length = 0;
    await Promise.all(this.workers.splice(0).map((worker) => worker.terminate()));
    this.llvm?.save();
  }

  private async runElsewhere(module: WebAssembly.Module, task: Task): Promise<TaskResult | undefined> {
    const worker = this.idle.pop() ?? (await this.startWorker(module));
    if (!worker) return undefined;
    worker.ref();
    worker.postMessage(task);
    const [result] = (await once(worker, 'message')) as [TaskResult];
    worker.unref();
    this.idle.push(worker);
    return result;
  }

  private async startWorker(module: WebAssembly.Module): Promise<Worker | undefined> {
    const [{ Worker }, { WORKER_URL }] = await Promise.all([import('node:worker_threads'), import('./worker.js')]);
    // Only a test runner loads the source, and it cannot do so for a thread.
    if (WORKER_URL.endsWith('.ts')) return undefined;
    const worker = new Worker(`import(${JSON.stringify(WORKER_URL)}).then(({ serve }) => serve())`, {
      ...{ eval: true, execArgv: [], workerData: module },
      resourceLimits: { stackSizeMb: WORKER_STACK_MB },
    });
    this.workers.push(worker);
    return worker;
  }
}
