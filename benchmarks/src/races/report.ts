import { cpus, type } from 'node:os';
import type { Bar, Chart } from '@undercroft/compare';
import { formatRatio, formatSpread, formatTime, STEADY_SPREAD } from '@undercroft/compare/internal';
import { formatSize } from '@undercroft/platform-x86/debug';
import type { Outcome, Standing } from './measure.js';

/** What the figures were measured on. */
export function machine(): string {
  const processors = cpus();
  return `${processors[0]?.model.trim()}, ${processors.length} cores, ${type()}, Node ${process.versions.node}`;
}

/** A race as a chart, in which a longer bar is faster. */
export function raceChart({ title, unit, labels, ours, peers, skipped, growth }: Outcome): Chart {
  const barOf = (standing: Standing): Bar => ({
    label: standing.name,
    value: 1 / standing.ns,
    figures: [
      formatTime(standing.ns),
      standing.spread === undefined ? '-' : formatSpread(standing.spread),
      standing === ours ? '' : formatRatio(standing.ns / ours.ns),
    ],
    baseline: standing !== ours,
  });
  const byWorkload = peers.map(({ name, each }) => {
    const ratios = labels.map((label, at) => `"${label}" ${formatRatio(each[at] / ours.each[at])}`);
    return `Against ${name}: ${ratios.join(', ')}.`;
  });
  return {
    title,
    columns: [`per ${unit}`, 'spread', 'our speed'],
    bars: [ours, ...peers].map(barOf),
    notes: [
      ...(labels.length > 0 ? byWorkload : []),
      ...peers.flatMap((peer) => footprintNote(ours, peer)),
      ...(growth === undefined ? [] : [`Ten times the size takes ${formatRatio(growth)} as long.`]),
      ...skipped.map(({ name, reason }) => `Skipped ${name}: ${reason}.`),
    ],
  };
}

/** Names the races in which our own time, or those of most peers, moved too much from round to round. */
export function noiseWarnings(outcomes: readonly Outcome[]): string[] {
  const isNoisy = ({ spread = 0 }: Standing): boolean => spread > STEADY_SPREAD;
  const noisy = outcomes.filter(({ ours, peers }) => isNoisy(ours) || 2 * peers.filter(isNoisy).length > peers.length);
  const names = noisy.map(({ name }) => name).join(' ');
  return names === '' ? [] : [`Times spread by over ${formatSpread(STEADY_SPREAD)} in: ${names}`];
}

function footprintNote({ footprintBytes: ours }: Standing, { name, footprintBytes: theirs }: Standing): string[] {
  if (ours === undefined || theirs === undefined) return [];
  return [`Peak footprint ${formatSize(ours)}, ${formatRatio(ours / theirs)} that of ${name}.`];
}
