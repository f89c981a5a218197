import { halfInterquartileRange } from '@undercroft/compare/internal';
import { Bench, type FnReturnedObject } from 'tinybench';
import { type Contender, MissingTool, type Race, type Run, type Workload } from './race.js';

/** How one contender did. */
export interface Standing {
  readonly name: string;
  /** The nanoseconds for one operation. */
  readonly ns: number;
  /** The same for each workload. */
  readonly each: readonly number[];
  /** How far the middle half of the rounds lie to either side, as a fraction; absent with too few rounds. */
  readonly spread?: number;
  readonly footprintBytes?: number;
}

/** How a race ended. */
export interface Outcome extends Pick<Race, 'name' | 'title' | 'unit'> {
  readonly labels: readonly string[];
  readonly ours: Standing;
  readonly peers: readonly Standing[];
  readonly skipped: readonly { readonly name: string; readonly reason: string }[];
  /** How many times as long our work takes at ten times the size. */
  readonly growth?: number;
}

/** How long to measure, and at what size. */
interface Effort {
  readonly rounds: number;
  /** A contender's milliseconds in each round. */
  readonly roundMs: number;
  readonly scale: number;
}

const FULL_EFFORT: Effort = { rounds: 9, roundMs: 100, scale: 1 };
const GROWTH = 10;

/** Long enough for the JIT. */
const WARM_UP_ROUNDS = 5;

/** A contender whose single runs have added up to this sits out the remaining rounds. */
const LONGEST_MS = 2000;

/** A contender on one workload, with its median from each round. */
interface Heat {
  readonly name: string;
  readonly workload: Workload;
  readonly run: Run;
  readonly ms: number[];
}

/** Runs a race in rounds, so that a disturbance hits all contenders alike. A wrong answer throws. */
export async function measure(
  race: Race,
  effort = { ...FULL_EFFORT, rounds: race.rounds ?? FULL_EFFORT.rounds },
): Promise<Outcome> {
  const workloads = race.workloads(effort.scale);
  const ourHeats = await prepare(race.ours, workloads);
  const lanes = new Map<Contender<Workload>, Heat[]>();
  const skipped: { name: string; reason: string }[] = [];
  for (const peer of race.peers) {
    try {
      lanes.set(peer, await prepare(peer, workloads));
    } catch (error) {
      if (!(error instanceof MissingTool)) throw error;
      skipped.push({ name: peer.name, reason: error.message });
    }
  }
  timeInRounds(race, [ourHeats, ...lanes.values()], effort);
  const ours = standing(race.ours, ourHeats, effort);
  const peers = [...lanes].map(([peer, heats]) => standing(peer, heats, effort));
  const { name, title, unit } = race;
  const labels = workloads.flatMap(({ label }) => label ?? []);
  const growth = race.fixedSize ? undefined : await measureGrowth(race, ourHeats, effort);
  return { name, title, unit, labels, ours, peers, skipped, growth };
}

/** Compiles what a race needs, so that a later run finds it in the cache. */
export async function build(race: Race): Promise<void> {
  const [workload] = race.workloads(FULL_EFFORT.scale);
  for (const contender of [race.ours, ...race.peers]) {
    try {
      await contender.prepare(workload);
    } catch (error) {
      if (!(error instanceof MissingTool)) throw error;
    }
  }
}

async function prepare(contender: Contender<Workload>, workloads: readonly Workload[]): Promise<Heat[]> {
  const heats: Heat[] = [];
  for (const workload of workloads) {
    heats.push({ name: contender.name, workload, run: await contender.prepare(workload), ms: [] });
  }
  return heats;
}

async function measureGrowth(race: Race, heats: readonly Heat[], effort: Effort): Promise<number> {
  const small = heats.map((heat): Heat => ({ ...heat, ms: [] }));
  const large = await prepare(race.ours, race.workloads(effort.scale * GROWTH));
  timeInRounds(race, [small, large], { ...effort, rounds: Math.ceil(effort.rounds / 3) });
  return runNs(large) / runNs(small);
}

function timeInRounds({ warmUpRuns = 1 }: Race, lanes: readonly Heat[][], { rounds, roundMs }: Effort): void {
  const time = roundMs / Math.sqrt(lanes[0].length);
  for (let round = 0; round < rounds; round++) {
    const heats = lanes.filter((lane) => lane[0].ms.reduce((sum, ms) => sum + ms, 0) < LONGEST_MS).flat();
    const warmup = { warmup: round === 0, warmupIterations: warmUpRuns, warmupTime: WARM_UP_ROUNDS * time };
    const bench = new Bench({ time, iterations: 1, throws: true, ...warmup });
    heats.forEach((heat, index) => bench.add(String(index), () => runOnce(heat), { async: false }));
    bench.runSync().forEach(({ result }, index) => {
      if (result.state !== 'completed') throw new Error(`${heats[index].name} did not finish: ${result.state}`);
      heats[index].ms.push(result.latency.p50);
    });
  }
}

function runOnce({ name, workload, run }: Heat): FnReturnedObject | undefined {
  const result = run();
  const answer = typeof result === 'number' ? result : result.answer;
  if (answer !== workload.answer) throw new Error(`${name} answered ${answer}, not ${workload.answer}`);
  // Another process takes many samples of its own, so one call fills the round.
  return typeof result === 'number' ? undefined : { overriddenDuration: result.ns / 1e6, overriddenIterationCost: 1e6 };
}

function standing(contender: Contender<Workload>, heats: readonly Heat[], { scale }: Effort): Standing {
  const each = heats.map((heat) => medianNs(heat) / heat.workload.operations);
  const footprintBytes = contender.footprint?.(scale);
  return { name: contender.name, ns: geometricMean(each), each, spread: spreadOf(heats), footprintBytes };
}

function spreadOf(heats: readonly Heat[]): number | undefined {
  const rounds = heats[0].ms.map((_, round) => geometricMean(heats.map(({ ms }) => ms[round]))).sort((a, b) => a - b);
  const spread = halfInterquartileRange(rounds) / rounds[rounds.length >> 1];
  return Number.isNaN(spread) ? undefined : spread;
}

function runNs(heats: readonly Heat[]): number {
  return geometricMean(heats.map(medianNs));
}

function medianNs({ ms }: Heat): number {
  return ms.toSorted((a, b) => a - b)[ms.length >> 1] * 1e6;
}

function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
