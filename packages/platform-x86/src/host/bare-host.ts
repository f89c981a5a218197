import { realClock } from './clocks.js';
import type { TerminalSize } from './files.js';
import type { Clock, HostOffers, SystemFacts } from './host.js';
import { type CapturedOutput, capturedOutput, givenInput } from './streams.js';

/** The options of `defaultHost` that need no file system. */
export interface BareHostOptions {
  /** All of standard input. The default is none. */
  readonly stdin?: string | Uint8Array;
  /** The program's name, then its arguments. The default is `['program']`. */
  readonly args?: readonly string[];
  readonly env?: HostOffers['env'];
  /** Makes the three standard streams claim to be a terminal of this size. */
  readonly terminal?: TerminalSize;
  /** The default is real time; see `manualClock`. */
  readonly clock?: Clock;
  /** Facts to report in place of the defaults. */
  readonly system?: Partial<SystemFacts>;
}

/** A host with no files, whose output can be read back. */
export interface BareHost extends Omit<HostOffers, 'files'> {
  readonly stdout: CapturedOutput;
  readonly stderr: CapturedOutput;
}

/** The default host without files, so that a bundle which uses none need not carry their code. */
export function bareHost(options: BareHostOptions = {}): BareHost {
  const { args = ['program'], env = {}, clock = realClock(), terminal } = options;
  return {
    args,
    env,
    clock,
    pid: 1,
    uid: 1000,
    gid: 1000,
    stdin: givenInput(options.stdin, terminal),
    stdout: capturedOutput(terminal),
    stderr: capturedOutput(terminal),
    system: () => ({
      name: 'Undercroft',
      release: '0.0.0',
      version: '',
      hostname: 'localhost',
      machine: 'i686',
      cpuCount: 1,
      ...options.system,
    }),
    random: (bytes) => void crypto.getRandomValues(bytes),
  };
}
