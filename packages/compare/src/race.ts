import { OutOfMemory, type Platform, type Scratch } from '@undercroft/platform-x86';
import { type Contender, type Job, NO_ROOM } from './job.js';
import { createRepeat, type Repeat, Stopwatch } from './stopwatch.js';

type Input = { readonly bytes: Buffer };

/** A contender broke down, or the answers differ. Either way no figure can be trusted. */
export class ComparisonError extends Error {
  override readonly name = 'ComparisonError';
}

/** A contender's totals over the parts of a job. */
export interface Lane {
  readonly contender: Contender<Input>;
  readonly repeat: Repeat;
  answer: number;
  nsPerRun: number;
  /** The time of the parts that ran often enough to have a spread, and the sum of their spreads. */
  sampledNs: number;
  spreadNs: number;
  /** How often the whole job was done. */
  runs: number;
  outOfMemory: boolean;
  peakBytes?: number;
}

/** How long a race may take, and who watches it. */
export interface Pace {
  /** The time for each contender. */
  readonly budgetNs: number;
  /** The size of the whole text, by which the parts share the budget. */
  readonly totalBytes: number;
  /** Hears how much of the job is done, from 0 to 1. */
  readonly onProgress: (done: number) => void;
}

/** Times a job's contenders in turns, and checks that all of their answers agree. */
export function race(platform: Platform, job: Job, pace: Pace): Lane[] {
  const lanes = job.contenders.map((contender): Lane => ({
    contender,
    repeat: createRepeat(),
    answer: 0,
    nsPerRun: 0,
    sampledNs: 0,
    spreadNs: 0,
    runs: Infinity,
    outOfMemory: false,
  }));
  let done = 0;
  for (const part of job.parts()) {
    const share = pace.totalBytes === 0 ? 1 : Math.min(part.bytes.length / pace.totalBytes, 1);
    pace.onProgress(Math.min(done, 1));
    platform.scratch((scratch) => racePart(job, lanes, part, scratch, pace.budgetNs * share));
    checkAgreement(job, lanes);
    done += share;
  }
  for (const lane of lanes) finish(job, lane);
  return lanes;
}

function racePart(job: Job, lanes: readonly Lane[], part: Input, scratch: Scratch, budgetNs: number): void {
  const watches = new Map<Lane, Stopwatch>();
  for (const lane of lanes) {
    if (lane.outOfMemory) continue;
    attempt(job, lane, () =>
      watches.set(lane, new Stopwatch(lane.repeat, lane.contender.prepare(part, scratch), budgetNs)),
    );
  }
  while (watches.size > 0) {
    for (const [lane, watch] of watches) {
      attempt(job, lane, () => watch.takeTurn());
      lane.outOfMemory ||= watch.answer === NO_ROOM;
      // Whoever ran out may hold all the memory there is, which the others need.
      if (lane.outOfMemory) finish(job, lane);
      if (!lane.outOfMemory && !watch.done) continue;
      watches.delete(lane);
      lane.answer += watch.answer;
      lane.nsPerRun += watch.nsPerRun;
      lane.runs = Math.min(lane.runs, watch.runs);
      if (Number.isNaN(watch.spreadNs)) continue;
      lane.sampledNs += watch.nsPerRun;
      lane.spreadNs += watch.spreadNs;
    }
  }
}

function finish(job: Job, lane: Lane): void {
  attempt(job, lane, () => Object.assign(lane, lane.contender.finish?.()));
}

function attempt(job: Job, lane: Lane, step: () => void): void {
  try {
    step();
  } catch (error) {
    lane.outOfMemory = error instanceof OutOfMemory;
    if (lane.outOfMemory) return;
    const reason = error instanceof Error ? error.message : String(error);
    throw new ComparisonError(`${job.name}: ${lane.contender.library} failed: ${reason}`, { cause: error });
  }
}

function checkAgreement(job: Job, lanes: readonly Lane[]): void {
  const [reference, ...others] = lanes.filter((lane) => !lane.outOfMemory);
  const dissenters = others.filter((lane) => lane.answer !== reference.answer);
  if (dissenters.length === 0) return;
  const verdicts = [reference, ...dissenters].map(
    ({ contender, answer }) => `${contender.library} ${Number.isNaN(answer) ? 'changed its answer' : `got ${answer}`}`,
  );
  throw new ComparisonError(`${job.name}: the answers disagree: ${verdicts.join(', ')}`);
}
