import { randomUUID } from 'node:crypto';
import { runInThisContext } from 'node:vm';
import type { Run } from './job.js';
import { halfInterquartileRange } from './noise.js';

/** Each part is timed in about this many turns, so that a disturbance hits all contenders alike. */
const TURNS = 24;

/** A first run can be ten times slower than a third, so until then a contender may take this many budgets. */
const WARM_RUNS = 3;

/**
 * A copy of a function with call sites of its own. Closures share what the JIT has learnt, so one loop run for
 * several contenders would slow them all, and unevenly. The function may use only its arguments and globals.
 */
export function withOwnCallSites<F extends (...args: never[]) => unknown>(original: F): F {
  // V8 also shares code between equal sources, hence the comment.
  return runInThisContext(`/* ${randomUUID()} */ (${original.toString()})`) as F;
}

/** Times one contender on one part, a turn at a time. */
export class Stopwatch {
  /** What the runs returned; NaN if they did not all return the same. */
  answer = NaN;
  runs = 0;
  private spentNs = 0;
  private runsPerTurn = 1;
  private readonly samples: number[] = [];

  constructor(
    private readonly repeat: Repeat,
    private readonly run: Run,
    private readonly budgetNs: number,
  ) {}

  /** Whether the budget is used up. Even a budget of nothing allows one run. */
  get done(): boolean {
    return this.runs > 0 && this.spentNs >= this.budgetNs * (this.runs < WARM_RUNS ? WARM_RUNS : 1);
  }

  /** The median of the later half of the turns. The earlier half warms up the JIT. */
  get nsPerRun(): number {
    const settled = this.settledSamples();
    return settled[(settled.length - 1) >> 1];
  }

  /** Half the range of the middle half of those turns; NaN if they are too few to tell. */
  get spreadNs(): number {
    return halfInterquartileRange(this.settledSamples());
  }

  takeTurn(): void {
    const { runsPerTurn } = this;
    const start = process.hrtime.bigint();
    const answer = this.repeat(this.run, runsPerTurn);
    const ns = Math.max(Number(process.hrtime.bigint() - start), 1);
    this.answer = this.runs === 0 || answer === this.answer || answer < 0 ? answer : NaN;
    this.runs += runsPerTurn;
    this.spentNs += ns;
    this.samples.push(ns / runsPerTurn);
    const fitting = Math.round((runsPerTurn * this.budgetNs) / TURNS / ns);
    this.runsPerTurn = Math.max(1, Math.min(fitting, runsPerTurn * 8));
  }

  private settledSamples(): number[] {
    return this.samples.slice(this.samples.length >> 1).sort((a, b) => a - b);
  }
}

/** Runs several times, and returns the answer, or NaN if it changed. */
export type Repeat = (run: Run, times: number) => number;

/** A timing loop for one contender alone. It uses every answer, so no run can be optimised away. */
export function createRepeat(): Repeat {
  return withOwnCallSites((run: Run, times: number): number => {
    const first = run();
    for (let i = 1; i < times; i++) {
      const answer = run();
      if (answer !== first) return answer < 0 ? answer : NaN;
    }
    return first;
  });
}
