import type { Platform } from '@undercroft/platform-x86';
import type { Arena, Job } from './job.js';
import { allocWordsJob } from './jobs/alloc-words.js';
import { concatJob } from './jobs/concat.js';
import { countLinesJob } from './jobs/count-lines.js';
import { lengthJob } from './jobs/length.js';
import { searchJob } from './jobs/search.js';
import { tokenizeJob } from './jobs/tokenize.js';
import { wordFrequencyJob } from './jobs/word-frequency.js';
import { rankingWarnings } from './noise.js';
import { type Lane, race } from './race.js';

const JOBS: Readonly<Record<string, (arena: Arena) => Job>> = {
  length: lengthJob,
  'count-lines': countLinesJob,
  search: searchJob,
  tokenize: tokenizeJob,
  concat: concatJob,
  'alloc-words': allocWordsJob,
  'word-frequency': wordFrequencyJob,
};

/** The jobs, in the order in which they run. */
export const JOB_NAMES: readonly string[] = Object.keys(JOBS);

/** An empty text has nothing worth timing for long. */
const SECONDS_FOR_NO_TEXT = 0.1;

/** What to compare on. */
export interface CompareOptions {
  /** UTF-8 with no NUL. The answers are totals, and no word or match spans two files. */
  readonly files: readonly Buffer[];
  /** What `search` looks for: not empty, and with no NUL. */
  readonly needle: string;
  /** The time for all jobs together. Every contender runs at least once, however long that takes. */
  readonly seconds: number;
  /** Which of `JOB_NAMES` to run. The default is all. */
  readonly jobs?: readonly string[];
  /** Hears the job under way, and how much of the whole is done, from 0 to 1. */
  readonly onProgress?: (job: string, done: number) => void;
}

/** How one library did in one job. */
export interface Result {
  readonly job: string;
  readonly library: string;
  readonly method: string;
  readonly answer: number;
  readonly nsPerRun: number;
  /** How far the middle half of its times lie to either side, as a fraction. It is absent if it ran too seldom. */
  readonly spread?: number;
  /** Its speed over that of the fastest plain Node way: above 1 is faster. */
  readonly ratio: number;
  /** Whether this is a plain Node way. */
  readonly baseline: boolean;
  readonly runs: number;
  readonly peakBytes?: number;
  /** What a reader needs to judge its time. */
  readonly note?: string;
}

/** The outcome of a comparison in which all answers agreed. */
export interface Comparison {
  /** The size of the text. */
  readonly bytes: number;
  readonly jobs: readonly {
    readonly name: string;
    readonly description?: string;
    readonly unit: string;
    readonly answer: number;
  }[];
  readonly results: readonly Result[];
  readonly skipped: readonly { readonly job: string; readonly library: string; readonly reason: string }[];
  /** Sentences that name the jobs whose times are too noisy, or too few, for a ranking. */
  readonly warnings?: readonly string[];
}

/**
 * Does each job through each library that can, and throws a `ComparisonError` if their answers differ. Every allocator
 * on `platform` takes part. Pass the process's only platform: V8 inlines calls to the kernels while it has seen one.
 */
export function compare(platform: Platform, options: CompareOptions): Comparison {
  const { files, needle, jobs: chosen = JOB_NAMES, onProgress } = options;
  const jobs = JOB_NAMES.filter((name) => chosen.includes(name)).map((name) => JOBS[name]({ platform, files, needle }));

  const bytes = files.reduce((sum, file) => sum + file.length, 0);
  const seconds = bytes === 0 ? Math.min(options.seconds, SECONDS_FOR_NO_TEXT) : options.seconds;
  const rows = jobs.reduce((sum, job) => sum + job.contenders.length, 0);
  let rowsDone = 0;
  const races = jobs.map((job) => {
    const lanes = race(platform, job, {
      budgetNs: (seconds * 1e9) / rows,
      totalBytes: bytes,
      onProgress: (done) => onProgress?.(job.name, (rowsDone + done * job.contenders.length) / rows),
    });
    rowsDone += lanes.length;
    return { job, finished: lanes.filter((lane) => !lane.outOfMemory), out: lanes.filter((lane) => lane.outOfMemory) };
  });

  const results = races.flatMap(({ job, finished }) => resultsOf(job, finished));
  return {
    bytes,
    jobs: races.map(({ job: { name, description, unit }, finished: [{ answer }] }) => ({
      name,
      description,
      unit: unit[answer === 1 ? 0 : 1],
      answer,
    })),
    results,
    warnings: rankingWarnings(results),
    skipped: races.flatMap(({ job, out }) =>
      out.map(({ contender }) => ({ job: job.name, library: contender.library, reason: 'needs too much memory' })),
    ),
  };
}

function resultsOf(job: Job, lanes: readonly Lane[]): Result[] {
  const nodeNs = Math.min(...lanes.filter((lane) => lane.contender.baseline).map((lane) => lane.nsPerRun));
  return lanes.map(({ contender, answer, nsPerRun, sampledNs, spreadNs, runs, peakBytes }) => ({
    job: job.name,
    library: contender.library,
    method: contender.method,
    answer,
    nsPerRun,
    spread: 2 * sampledNs > nsPerRun ? spreadNs / sampledNs : undefined,
    ratio: nodeNs / nsPerRun,
    baseline: contender.baseline ?? false,
    runs,
    peakBytes,
    note: contender.note,
  }));
}
