/** Does the work once, and returns its answer. A contender in another process also gives its own time. */
export type Run = () => number | { readonly answer: number; readonly ns: number };

/** An input, with the answer that a naive model gives for it. */
export interface Workload {
  /** What tells it from the race's other workloads. */
  readonly label?: string;
  /** How many of the race's units one run does. */
  readonly operations: number;
  readonly answer: number;
}

/** One way to do a race's work. */
export interface Contender<Input> {
  readonly name: string;
  /** Why this peer can beat us. The manual prints it if the peer wins. */
  readonly advantage?: string;
  /** Does what is not to be timed. It may throw `MissingTool`. */
  prepare(input: Input): Run | Promise<Run>;
  /** The bytes of memory that the work takes at its peak. */
  footprint?(scale: number): number;
}

/** The same work for us and for peers. With several workloads, a time is their geometric mean. */
export interface Race<Input extends Workload = Workload> {
  readonly name: string;
  readonly title: string;
  /** What one operation is. */
  readonly unit: string;
  /** What a reader must know of how this race is run, for the manual. */
  readonly method?: string;
  /** Set where a run takes so long that there is time for only this many. */
  readonly rounds?: number;
  /** Set where the work has no size to multiply. */
  readonly fixedSize?: boolean;
  /** Set where it takes this many runs to touch every page for the first time. */
  readonly warmUpRuns?: number;
  workloads(scale: number): Input[];
  readonly ours: Contender<Input>;
  readonly peers: readonly Contender<Input>[];
}

/** A peer needs something that this machine lacks. The message names it. */
export class MissingTool extends Error {}

/** Seeded integers below a limit, so that every run of the benchmark has the same inputs. */
export function seededRandom(seed = 0x2545f491): (limit: number) => number {
  let state = seed;
  return (limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * limit);
  };
}
