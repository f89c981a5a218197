// `pnpm bench`: prints each race as it ends, and saves the results in `benchmarks/results`.
import { spawnSync } from 'node:child_process';
import { join, relative } from 'node:path';
import { chartTable } from '@undercroft/compare';
import { allRaces } from './all.js';
import type { Outcome } from './measure.js';
import { buildModules } from './modules.js';
import { publish } from './publish/publish.js';
import { machine, noiseWarnings, raceChart } from './report.js';
import { PAGE, resultsOf, savedResults, saveResults } from './results.js';

const [EX_USAGE, EX_DATAERR] = [64, 65];

const USAGE = `bench [RACE…]            runs all races, or those named; 'c-*' names all that start so
bench --again RACE…      runs some again, and keeps the saved results of the rest
bench --build [RACE…]    only compiles what they need
bench --publish          writes the saved results into docs/performance.md, its chart and the README`;

const races = allRaces();
const known = races.map(({ name }) => name);

function fail(status: number, message: string): never {
  console.error(`bench: ${message}`);
  process.exit(status);
}

function racesNamed(patterns: readonly string[]): string[] {
  const matching = (pattern: string): string[] =>
    known.filter((name) => (pattern.endsWith('*') ? name.startsWith(pattern.slice(0, -1)) : name === pattern));
  const unknown = patterns.find((pattern) => matching(pattern).length === 0);
  if (unknown !== undefined)
    fail(EX_USAGE, `there is no race ${JSON.stringify(unknown)}; there are ${known.join(', ')}`);
  return patterns.length === 0 ? known : [...new Set(patterns.flatMap(matching))];
}

/** What the worker printed. One that fails has said why, and costs the others nothing but the exit status. */
function inOwnProcess(name: string, ...flags: string[]): string | undefined {
  const args = ['--expose-gc', join(import.meta.dirname, 'worker.js'), name, ...flags];
  // A compiler that stayed warm would go on optimising itself during the race.
  const env = { ...process.env, UNDERCROFT_WARM: '0' };
  const { status, stdout } = spawnSync(process.execPath, args, {
    env,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  if (status === 0) return stdout;
  console.error(`bench: ${name} failed`);
  process.exitCode = 1;
  return undefined;
}

function run(names: readonly string[], kept: readonly Outcome[]): void {
  const terminal = { width: process.stdout.columns ?? 120, style: (_: string, text: string) => text };
  const outcomes = [...kept];
  console.log(machine());
  for (const name of names) {
    const json = inOwnProcess(name);
    if (json === undefined) continue;
    const outcome = JSON.parse(json) as Outcome;
    outcomes.push(outcome);
    const chart = { ...raceChart(outcome), title: name, subtitle: undefined, description: outcome.title };
    console.log(`\n${chartTable({ notes: [], charts: [chart] }, terminal).trim()}`);
  }
  saveResults(resultsOf(known.flatMap((name) => outcomes.filter((outcome) => outcome.name === name))));
  const failed = names.filter((name) => !outcomes.some((outcome) => outcome.name === name));
  const verdicts = [...noiseWarnings(outcomes), ...(failed.length > 0 ? [`Failed: ${failed.join(' ')}.`] : [])];
  console.log(['', ...verdicts, `The charts are in ${relative('.', PAGE)}.`].join('\n'));
}

const args = process.argv.slice(2).filter((arg) => arg !== '--');
const mode = args[0]?.startsWith('-') ? args.shift() : undefined;
if (mode === '--publish' && args.length === 0) {
  const results = savedResults();
  const missing = known.filter((name) => !results?.outcomes.some((outcome) => outcome.name === name));
  if (!results || missing.length > 0) fail(EX_DATAERR, `the saved results lack ${missing.join(' ')}`);
  console.log([...noiseWarnings(results.outcomes), ...(await publish(results, races))].join('\n'));
} else if (mode === '--again' && args.length > 0) {
  const [names, saved] = [racesNamed(args), savedResults()];
  if (saved?.machine !== machine()) fail(EX_DATAERR, 'there are no saved results from this machine');
  await buildModules();
  run(
    names,
    saved.outcomes.filter(({ name }) => !names.includes(name)),
  );
} else if (mode === '--build' || mode === undefined) {
  const names = racesNamed(args);
  await buildModules();
  if (mode === undefined) run(names, []);
  else for (const name of names) inOwnProcess(name, '--build');
} else {
  fail(EX_USAGE, `it is used in these ways:\n${USAGE}`);
}
