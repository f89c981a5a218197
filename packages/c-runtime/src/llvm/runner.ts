import { setImmediate } from 'node:timers/promises';
import type { WarmCompiler, WarmOptions } from './client.js';
import type { MachineCode } from './machine-code.js';
import type { Task, TaskResult } from './task.js';
import type { Threads } from './threads.js';

/** Only a test runner loads the source, and it cannot do so for another thread or process. */
const IS_BUILT = !import.meta.url.endsWith('.ts');

/**
 * Runs LLVM's tools: in the warm compiler if it may; else on this thread when there is one task, and on others when
 * there are several. It loads no more code than that takes.
 */
export class Runner {
  /** Called as each task starts. */
  onTask: (() => void) | undefined;
  private warm: Promise<WarmCompiler> | undefined;
  private llvm: MachineCode | undefined;
  private threads: Promise<Threads> | undefined;
  private running = 0;

  /** Whoever calls `run` limits how many tasks run at once. */
  constructor(
    private readonly cacheDir: string | false,
    private readonly warmOptions?: WarmOptions,
  ) {}

  async run(task: Task): Promise<TaskResult> {
    this.running++;
    try {
      this.onTask?.();
      return (await this.runWarm(task)) ?? (await this.runHere(task));
    } finally {
      this.running--;
    }
  }

  /** Ends the threads, and keeps the machine code that has been made. */
  async close(): Promise<void> {
    const { threads } = this;
    this.threads = undefined;
    await (await threads)?.close();
    this.llvm?.save();
  }

  private async runWarm(task: Task): Promise<TaskResult | undefined> {
    const options = this.warmOptions;
    if (!options || !IS_BUILT) return undefined;
    this.warm ??= import('./client.js').then(({ WarmCompiler }) => new WarmCompiler(options));
    return (await this.warm).run(task);
  }

  private async runHere(task: Task): Promise<TaskResult> {
    const [{ loadLlvm }, { runTask }] = await Promise.all([import('./llvm.js'), import('./task.js')]);
    // Tasks that start together must count each other.
    await setImmediate();
    const { module } = (this.llvm ??= loadLlvm(this.cacheDir));
    if (!IS_BUILT || (this.running === 1 && !this.threads)) {
      const result = runTask(module, task);
      if (!IS_BUILT || !result.overflowed) return result;
    }
    this.threads ??= import('./threads.js').then(({ Threads }) => new Threads(module));
    return (await this.threads).run(task);
  }
}
