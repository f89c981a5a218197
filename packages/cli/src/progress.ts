import { basename } from 'node:path';
import { kcore, type kenv } from '@undercroft/kcore';

const BAR_WIDTH = 20;

/** One line of progress on standard error, where that is a terminal. */
export class Progress implements Disposable {
  private readonly onTerminal: boolean;
  private shown = '';

  constructor(private readonly env: kenv) {
    this.onTerminal = env.platform.use(kcore).kioterm(env.err).terminal;
  }

  /** Shows what is under way, and how much is done, from 0 to 1. */
  show(step: string, done: number): void {
    const bar = '█'.repeat(Math.round(done * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
    this.replace(`${bar} ${String(Math.floor(done * 100)).padStart(3)}%  ${step}`);
  }

  /** Wipes the line. */
  [Symbol.dispose](): void {
    this.replace('');
  }

  /** Spaces, not an escape code, wipe the old line, so that any terminal will do. */
  private replace(line: string): void {
    if (!this.onTerminal || line === this.shown) return;
    this.env.platform.use(kcore).kiosendall(this.env.err, `${line.padEnd(this.shown.length)}\r`);
    this.shown = line;
  }
}

/** One file that is quickly compiled shows nothing: make may be running many such commands on one terminal. */
const QUIET_MILLISECONDS = 1500;
const STEP_WIDTH = 50;

/** The progress of compiling `fileCount` files and linking them. */
export class BuildProgress extends Progress {
  private readonly from: number;

  constructor(env: kenv, fileCount: number) {
    super(env);
    this.from = performance.now() + (fileCount > 1 ? 0 : QUIET_MILLISECONDS);
  }

  /** Shows the files that are under way. With none, it is the linker's turn. */
  showBuild(files: readonly string[], done: number): void {
    const step = files.length === 0 ? 'linking' : files.map((file) => basename(file)).join(', ');
    if (performance.now() >= this.from) this.show(step.replace(/\p{Cc}/gu, '?').slice(0, STEP_WIDTH), done);
  }
}
