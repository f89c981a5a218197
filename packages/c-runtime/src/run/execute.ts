import {
  createPlatform,
  type LiveBlock,
  type Platform,
  type PlatformOptions,
  type Plugin,
  ProcessExit,
} from '@undercroft/platform-x86';
import { Binding } from '../abi/binding.js';
import { Exchange } from '../abi/codecs.js';
import { HotLinker } from '../abi/hot.js';
import type { Symbols } from '../abi/symbols.js';
import type { Checks } from '../checked/checks.js';
import { LOWEST_ADDRESS, MAIN_SYMBOLS } from '../conventions.js';
import { LoadError } from '../errors.js';
import { toWasiErrno } from '../wasi/errno.js';
import type { Import } from '../wasm/binary.js';
import { Frames, withDeepTraces } from './frames.js';
import { Guest, type Imports, type WasmFunction } from './guest.js';
import type { Image } from './image.js';
import { importObject, provideImports } from './imports.js';
import { reportCrash, reportLoss, Status } from './report.js';
import { followSyscalls, shareStreams } from './streams.js';

/** How to run a program. Its arguments and environment are the host's. */
export interface RunOptions extends Pick<PlatformOptions, 'host' | 'maxBytes' | 'heap'> {
  /**
   * Called with the new platform before the program's `plugins` are installed on it:
   * the place to give them options, to trace, or to inject faults.
   */
  readonly beforeStart?: (platform: Platform, plugins: readonly Plugin[]) => void;
  /** Called just before the program's own code starts, when libc and the libraries have set themselves up. */
  readonly beforeMain?: (platform: Platform) => void;
}

/** How a program ended. */
export interface RunResult {
  /** Its own exit status; or, with a report, one that is not 0. */
  readonly status: number;
  /** What to show of a crash or of leaks, or no text. */
  readonly report: string;
  /** What was thrown, if it crashed or if what it wrote could not be saved at its end. */
  readonly error?: unknown;
  /** The blocks that nothing pointed to when a checked program exited. */
  readonly leaks: readonly LiveBlock[];
  /** Its descriptors are closed, and its memory is as the program left it. */
  readonly platform: Platform;
}

const WASM_PAGE_SIZE = 65536;

export function execute(image: Image, options: RunOptions): RunResult {
  if (image.format) return new Run(image, options, createMemory(image, options)).native();
  // Its memory exists only once it is instantiated, so the imports that it gets are filled in after.
  let imports: Record<string, Imports> = {};
  const forward =
    ({ module, name }: Import): WasmFunction =>
    (...args) =>
      imports[module][name](...args);
  const { exports } = instantiate(image, importObject(image, forward));
  const run = new Run(image, options, exports.memory as WebAssembly.Memory);
  imports = run.imports();
  return run.foreign(exports);
}

/** The size of the program's stack and static data. */
function staticPages(image: Image): number {
  return image.imports.find(({ kind }) => kind === 'memory')?.detail ?? 0;
}

function createMemory(image: Image, { maxBytes = 2 ** 32 }: RunOptions): WebAssembly.Memory {
  const initial = staticPages(image);
  // `maxBytes` limits what the platform adds to the program's stack and static data.
  return new WebAssembly.Memory({ initial, maximum: Math.min(initial + Math.ceil(maxBytes / WASM_PAGE_SIZE), 65536) });
}

function instantiate(image: Image, imports: Record<string, Imports>): WebAssembly.Instance {
  try {
    return new WebAssembly.Instance(image.module, imports);
  } catch (error) {
    throw new LoadError(`the module cannot start: ${(error as Error).message}`, { cause: error });
  }
}

/** One run of a program. */
class Run {
  private readonly guest: Guest;
  private readonly frames: Frames;
  private readonly checks: Checks | undefined;
  private readonly bindings = new Map<Symbols, Binding>();
  private readonly beforeMain: () => void;
  private returnedFromMain = false;

  constructor(
    private readonly image: Image,
    { beforeStart, beforeMain, ...options }: RunOptions,
    memory: WebAssembly.Memory,
  ) {
    const lowestAddress = image.format ? LOWEST_ADDRESS : 1;
    const platform = createPlatform({ ...options, memory, lowestAddress, checked: image.checks !== undefined });
    this.beforeMain = () => beforeMain?.(platform);
    this.guest = new Guest(platform, image.format === 1 ? toWasiErrno : (errno) => errno);
    // As SIGPIPE does. A WASI module has no signals, and format 1 got EPIPE from its own pipes.
    if ((image.format ?? 0) > 1)
      platform.process.extend(() => ({ brokenPipe: () => platform.process.exit(Status.brokenPipe) }));
    this.frames = new Frames(image.wasm);
    this.checks = image.checks && new image.checks.Checks(this.guest, image.module, this.frames, staticPages(image));

    const libraries = new Set([...image.providers.values(), ...(image.launcher ? [image.launcher] : [])]);
    const hotLinker = new HotLinker(platform, image.wasm);
    beforeStart?.(
      platform,
      [...libraries].map(({ table }) => table.plugin),
    );
    const exchange = new Exchange(this.guest);
    for (const library of libraries) this.bindings.set(library, new Binding(library, exchange, hotLinker));
  }

  imports(): Record<string, Imports> {
    return provideImports(this.image, this.guest, this.bindings, this.checks);
  }

  native(): RunResult {
    const { guest } = this;
    guest.exports = instantiate(this.image, this.imports()).exports;
    guest.stackTop = guest.stackPointer?.value ?? 0;
    // An exported function's name is its index.
    this.frames.firstOfLibc = Number((guest.exports['undercroft.libc'] as WasmFunction).name);
    return this.supervise(() => {
      guest.platform.onDispose(followSyscalls(guest));
      if (this.bindings.size > 0) shareStreams(guest);
      for (const binding of this.bindings.values()) binding.start();
      guest.call('_initialize');
      const status = this.callMain();
      // A library that starts the program catches its exit, and gives the status.
      if (guest.ended) throw new ProcessExit(status & 255);
      this.returnedFromMain = true;
      guest.call('undercroft.exit', status);
    });
  }

  foreign(exports: WebAssembly.Exports): RunResult {
    this.guest.exports = { _start: exports._start };
    if (this.image.imports.some(({ name }) => name === 'fd_prestat_get')) this.image.wasi?.preopen(this.guest);
    this.beforeMain();
    return this.supervise(() => this.guest.call('_start'));
  }

  private callMain(): number {
    const { guest, image } = this;
    const entry = image.launcher?.table.entry;
    if (image.launcher && entry) return (this.bindings.get(image.launcher) as Binding).launch(entry, this.beforeMain);
    const main = MAIN_SYMBOLS.find((name) => name in guest.exports) as string;
    const takesEnvironment = (guest.exports[main] as WasmFunction).length > 2;
    const environment = !takesEnvironment ? 0 : image.format === 1 ? guest.call('undercroft.environ') : guest.envp();
    const argv = guest.argv();
    this.beforeMain();
    return guest.call(main, guest.platform.host.args.length, argv, environment);
  }

  private supervise(program: () => void): RunResult {
    const result = this.runToEnd(program);
    try {
      this.guest.platform[Symbol.dispose]();
      return result;
    } catch (error) {
      const report = result.report + reportLoss(error);
      return { ...result, status: result.status || Status.lost, report, error: result.error ?? error };
    }
  }

  private runToEnd(program: () => void): RunResult {
    const { guest } = this;
    try {
      withDeepTraces(program);
      throw new ProcessExit(0);
    } catch (thrown) {
      guest.ended = true;
      if (thrown instanceof ProcessExit) return this.exited(thrown.status);
      const error = this.checks?.variables.explain(thrown) ?? thrown;
      const crash = reportCrash(error, guest, this.frames);
      this.flush();
      return { ...crash, error, leaks: [], platform: guest.platform };
    }
  }

  private exited(status: number): RunResult {
    const { platform } = this.guest;
    const { leaks = [], report = '' } = this.checks?.atExit(this.returnedFromMain) ?? {};
    return { status: status || (leaks.length > 0 ? Status.leaked : 0), report, leaks, platform };
  }

  /** Stops signals and saves shared mappings, then lets out what was printed: often the best clue to a crash. */
  private flush(): void {
    const { guest } = this;
    try {
      guest.platform.process.hooks.exiting();
      if (!guest.stackPointer) return;
      guest.unwindTo(guest.stackTop);
      guest.call('fflush', guest.call('undercroft.stream', 1));
    } catch {
      // The crash may have damaged the stream, and it is the crash that must be reported.
    }
  }
}
