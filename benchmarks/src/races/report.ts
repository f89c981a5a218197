import { cpus, type } from 'node:os';
import type { Bar, Chart } from '@undercroft/compare';
import { formatRatio, formatTime } from '@undercroft/compare/internal';
import type { Outcome, Standing } from './measure.js';

/** Our footprint may be this many times a peer's. */
const FOOTPRINT_GOAL = 1.25;

/** What the figures were measured on. */
export function machine(): string {
  const processors = cpus();
  return `${processors[0]?.model.trim()}, ${processors.length} cores, ${type()}, Node ${process.versions.node}`;
}

/** A race as a chart, in which a longer bar is faster. */
export function raceChart({ title, unit, labels, ours, peers, skipped, growth }: Outcome): Chart {
  const peerBar = ({ name, ns, goal }: Standing): Bar => ({
    label: name,
    detail: goal && `goal ${goal.text}${goal.met ? '' : ', MISSED'}`,
    value: 1 / ns,
    figures: [formatTime(ns), formatRatio(ns / ours.ns)],
    baseline: true,
  });
  const spreads = peers.map(({ name, each }) => {
    const ratios = labels.map((label, at) => `"${label}" ${formatRatio(each[at] / ours.each[at])}`);
    return `Against ${name}: ${ratios.join(', ')}.`;
  });
  return {
    title,
    columns: [`per ${unit}`, 'our speed'],
    bars: [{ label: ours.name, value: 1 / ours.ns, figures: [formatTime(ours.ns), ''] }, ...peers.map(peerBar)],
    notes: [
      ...(labels.length > 0 ? spreads : []),
      ...peers.flatMap((peer) => footprintNote(ours, peer)),
      ...(growth === undefined ? [] : [`Ten times the size takes ${formatRatio(growth)} as long.`]),
      ...skipped.map(({ name, reason }) => `Skipped ${name}: ${reason}.`),
    ],
  };
}

/** The goals that were not reached, by race and peer. */
export function misses(outcomes: readonly Outcome[]): string[] {
  return outcomes.flatMap(({ name, ours, peers }) =>
    peers.flatMap((peer) => [
      ...(peer.goal?.met === false ? [`${name} against ${peer.name}`] : []),
      ...(footprintRatio(ours, peer) > FOOTPRINT_GOAL ? [`${name}'s footprint against ${peer.name}`] : []),
    ]),
  );
}

function footprintRatio(ours: Standing, peer: Standing): number {
  return (ours.footprintBytes ?? NaN) / (peer.footprintBytes ?? NaN);
}

function footprintNote(ours: Standing, peer: Standing): string[] {
  const ratio = footprintRatio(ours, peer);
  if (Number.isNaN(ratio)) return [];
  const size = ((ours.footprintBytes ?? 0) / 2 ** 20).toFixed(1);
  const verdict = `goal ${FOOTPRINT_GOAL}× at most${ratio > FOOTPRINT_GOAL ? ', MISSED' : ''}`;
  return [`Peak footprint ${size} MiB, ${formatRatio(ratio)} that of ${peer.name} (${verdict}).`];
}
