// `pnpm bench [RACE…]`: prints each race as it ends, and writes the results to `benchmarks/results`.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { chartPage, chartTable } from '@undercroft/compare';
import { allRaces } from './all.js';
import type { Outcome } from './measure.js';
import { buildModules, HOME } from './modules.js';
import { machine, misses, raceChart } from './report.js';
import { headlineChart, summaryTable } from './summary.js';

const EX_USAGE = 64;
const RESULTS = join(HOME, 'results');

function runInOwnProcess(name: string): Outcome {
  const args = ['--expose-gc', join(import.meta.dirname, 'worker.js'), name];
  const json = execFileSync(process.execPath, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
  const outcome = JSON.parse(json) as Outcome;
  const terminal = { width: process.stdout.columns ?? 120, style: (_: string, text: string) => text };
  console.log(`\n${chartTable({ notes: [], charts: [raceChart(outcome)] }, terminal).trim()}`);
  return outcome;
}

function save(outcomes: readonly Outcome[], verdict: string): void {
  const notes = [machine(), 'A longer bar is faster. "Our speed" is the time of that row divided by ours.', verdict];
  const charts = outcomes.map(raceChart);
  mkdirSync(RESULTS, { recursive: true });
  writeFileSync(join(RESULTS, 'races.html'), chartPage({ title: 'Undercroft against its peers', notes, charts }));
  writeFileSync(join(RESULTS, 'races.md'), summaryTable(outcomes));
  writeFileSync(join(RESULTS, 'performance.svg'), headlineChart(outcomes));
  writeFileSync(join(RESULTS, 'races.json'), JSON.stringify({ machine: machine(), outcomes }, null, 2));
}

const known = allRaces().map(({ name }) => name);
const wanted = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = wanted.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`bench: there is no race ${JSON.stringify(unknown)}; there are ${known.join(', ')}`);
  process.exit(EX_USAGE);
}

console.log(machine());
await buildModules();
const outcomes = wanted.map(runInOwnProcess);
const missed = misses(outcomes);
const verdict = missed.length === 0 ? 'Every goal was reached.' : `Missed: ${missed.join('; ')}.`;
save(outcomes, verdict);
console.log(`\n${verdict}\nThe charts are in ${relative('.', join(RESULTS, 'races.html'))}.`);
