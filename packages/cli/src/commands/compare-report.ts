import { cpus } from 'node:os';
import { chartPage, type ChartPage, chartTable, type Comparison, comparisonCharts } from '@undercroft/compare';
import { kcore, type kenv, kpaint, kstyle_bold, kstyle_cyan, kstyle_dim } from '@undercroft/kcore';
import { formatSize } from '@undercroft/platform-x86/debug';
import type { TextFile } from '../input/read-texts.js';
import { writeOutput } from '../output-file.js';
import { print } from '../print.js';

/** A comparison, with what it was run on. */
export interface Report {
  readonly files: readonly TextFile[];
  readonly isCorpus: boolean;
  readonly needle: string;
  readonly comparison: Comparison;
}

const STYLES = { heading: kstyle_bold, quiet: kstyle_dim, bar: kstyle_cyan };

/** Prints the table, as wide and as colourful as the terminal allows. */
export function printTable(env: kenv, report: Report): void {
  const { columns, styled } = env.platform.use(kcore).kioterm(env.std);
  print(
    env,
    chartTable(pageOf(report), { width: columns, style: (role, text) => (styled ? kpaint(STYLES[role], text) : text) }),
  );
}

/** Prints the figures for a program to read. */
export function printJson(env: kenv, { files, needle, comparison }: Report): void {
  const { jobs, results, skipped, warnings } = comparison;
  const inputs = files.map(({ name, encoding, bytes }) => ({ name, encoding, bytes: bytes.length }));
  print(
    env,
    `${JSON.stringify({ files: inputs, needle, machine: machine(), jobs, results, skipped, warnings }, null, 2)}\n`,
  );
}

/** Writes the page of charts. */
export function writePage(path: string, report: Report): void {
  writeOutput(path, chartPage(pageOf(report)));
}

function pageOf({ files, isCorpus, needle, comparison }: Report): ChartPage {
  const others = files.length > 1 ? ` and ${files.length - 1} more` : '';
  const subject = isCorpus ? "Undercroft's fixed corpus" : files[0].name + others;
  const converted = [...new Set(files.map((file) => file.encoding))].filter((encoding) => encoding !== 'UTF-8');
  const saved = converted.length > 0 ? ` as UTF-8, converted from ${converted.join(' and ')}` : '';
  return {
    title: 'undercroft compare',
    notes: [
      `${subject}: ${formatSize(comparison.bytes)}${saved}`,
      machine(),
      'All answers agree. Above 1× is faster than the best plain Node way.',
    ],
    warnings: comparison.warnings,
    charts: comparisonCharts(comparison).map((chart) =>
      chart.title === 'search' ? { ...chart, subtitle: `${chart.subtitle} of '${needle}'` } : chart,
    ),
  };
}

function machine(): string {
  return `Node ${process.versions.node} on ${cpus().at(0)?.model.trim() || process.arch}`;
}
