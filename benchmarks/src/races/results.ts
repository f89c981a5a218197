import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chartPage } from '@undercroft/compare';
import type { Outcome } from './measure.js';
import { HOME } from './modules.js';
import { machine, noiseWarnings, raceChart } from './report.js';

/** What a run measured, and on what. */
export interface Results {
  readonly machine: string;
  /** The versions of the peers' tools. */
  readonly tools: readonly string[];
  readonly outcomes: readonly Outcome[];
}

const FOLDER = join(HOME, 'results');
const DATA = join(FOLDER, 'races.json');
export const PAGE = join(FOLDER, 'races.html');

/** A name, a command, and where the version is in what it prints. */
const TOOLS: readonly (readonly [name: string, command: string, version: RegExp])[] = [
  ['gcc', 'gcc -dumpfullversion', /[\d.]+/],
  ['glibc', 'getconf GNU_LIBC_VERSION', /[\d.]+/],
  ['mimalloc', 'dpkg-query --show libmimalloc-dev', /\d+(?:\.\d+)+/],
  ['Emscripten', 'emcc -dumpversion', /[\d.]+/],
];

/** The outcomes, with what this machine is and has. */
export function resultsOf(outcomes: readonly Outcome[]): Results {
  const tools = TOOLS.flatMap(([name, command, version]) => {
    const found = version.exec(spawnSync(command, { shell: true, encoding: 'utf8' }).stdout ?? '');
    return found ? `${name} ${found[0]}` : [];
  });
  return { machine: machine(), tools, outcomes };
}

/** Writes the figures, and a page of charts. */
export function saveResults(results: Results): void {
  const { outcomes } = results;
  const notes = [results.machine, 'A longer bar is faster. "Our speed" is the time of that row divided by ours.'];
  const page = { title: 'Undercroft against its peers', notes, warnings: noiseWarnings(outcomes) };
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(PAGE, chartPage({ ...page, charts: outcomes.map(raceChart) }));
  writeFileSync(DATA, JSON.stringify(results, null, 2));
}

/** What was last saved, if anything. */
export function savedResults(): Results | undefined {
  return existsSync(DATA) ? (JSON.parse(readFileSync(DATA, 'utf8')) as Results) : undefined;
}
