import { formatRatio, formatSpread, formatTime } from '@undercroft/compare/internal';
import { formatSize } from '@undercroft/platform-x86/debug';
import type { Outcome, Standing } from '../measure.js';
import type { Race } from '../race.js';
import type { Results } from '../results.js';
import { bullets, listed, paragraph, table } from './markdown.js';

/** A peer within this much of us is level, and needs no explaining. */
const LEVEL = 0.9;

/** The C table's columns, each with what its peers' names hold. */
const C_PEERS = [
  ['Stock wasi-libc', /wasi-libc/],
  ['Emscripten', /Emscripten/],
  ['Native glibc', /glibc/],
  ['Native mimalloc', /mimalloc/],
] as const;

/** Whether a race is between builds of one C program. */
function isAmongCompilers({ name, peers }: Outcome): boolean {
  return name.startsWith('c-') && peers.some((peer) => C_PEERS.some(([, pattern]) => pattern.test(peer.name)));
}

/** Whether a peer is only another build of ours. */
function isOurs({ name }: Standing): boolean {
  return name.startsWith('ours ');
}

/** The parts of `docs/performance.md` that follow from the results. Reasons and methods come from the races. */
export function manualSections(results: Results, races: readonly Race[]): Record<string, string> {
  const { outcomes } = results;
  const isCost = (outcome: Outcome): boolean => /^(c-|start-up)/.test(outcome.name) && !isAmongCompilers(outcome);
  return {
    machine: machineText(results),
    c: cTable(outcomes.filter(isAmongCompilers)),
    costs: peerTable(outcomes.filter(isCost)),
    typescript: peerTable(outcomes.filter((outcome) => !isAmongCompilers(outcome) && !isCost(outcome))),
    footprints: footprintTable(outcomes),
    losses: lossList(outcomes, races),
    methods: bullets([...new Set(races.flatMap(({ method }) => method ?? []))]),
  };
}

function machineText({ machine, tools, outcomes }: Results): string {
  const spreads = outcomes.flatMap(({ ours, peers }) => [ours, ...peers].flatMap(({ spread }) => spread ?? []));
  const share = (part: number): string =>
    formatSpread(spreads.toSorted((a, b) => a - b)[Math.floor(spreads.length * part)]);
  const absent = new Set(outcomes.flatMap(({ skipped }) => skipped.map(({ name, reason }) => `${name} (${reason})`)));
  return paragraph(
    [
      `Measured on ${machine}${tools.length > 0 ? `, with ${listed(tools)}` : ''}.`,
      ...(spreads.length > 0
        ? [`From round to round, half of the times kept within ${share(0.5)}, and nine in ten within ${share(0.9)}.`]
        : []),
      ...(absent.size > 0 ? [`Left out: ${listed([...absent])}.`] : []),
    ].join(' '),
  );
}

function ourTime({ ours, unit }: Outcome): string {
  return `${formatTime(ours.ns)}/${unit}`;
}

/** A row for each race, and under it one for each of its workloads, and for each other build of ours. */
function cTable(outcomes: readonly Outcome[]): string {
  const rows = outcomes.flatMap((outcome) => {
    const { title, labels, ours, peers } = outcome;
    const ratios = (nsOf: (standing: Standing) => number, build = ours): string[] =>
      C_PEERS.map(([, pattern]) => {
        const peer = peers.find(({ name }) => pattern.test(name));
        return peer ? formatRatio(nsOf(peer) / nsOf(build)) : '';
      });
    return [
      [title, ourTime(outcome), ...ratios(({ ns }) => ns)],
      ...labels.map((label, at) => [`… \`${label}\``, formatTime(ours.each[at]), ...ratios(({ each }) => each[at])]),
      ...peers
        .filter(isOurs)
        .map((build) => [build.name.replace('ours', '…'), formatTime(build.ns), ...ratios(({ ns }) => ns, build)]),
    ];
  });
  return table(['Work', 'Our time', ...C_PEERS.map(([heading]) => heading)], rows);
}

/** A row for each peer. */
function peerTable(outcomes: readonly Outcome[]): string {
  const rows = outcomes.flatMap((outcome) => {
    const { title, ours, peers, growth } = outcome;
    const work = [title, ourTime(outcome), growth ? formatRatio(growth) : ''];
    if (peers.length === 0) return [[...work, '', '']];
    return peers.map(({ name, ns }, at) => [...(at === 0 ? work : ['', '', '']), name, formatRatio(ns / ours.ns)]);
  });
  return table(['Work', 'Our time', 'At 10× the size', 'Peer', 'Our speed'], rows);
}

function fullTitle({ name, title }: Outcome): string {
  return name.startsWith('c-') ? `${title} (C)` : title;
}

function footprintTable(outcomes: readonly Outcome[]): string {
  const rows = outcomes.flatMap((outcome) =>
    outcome.peers.flatMap(({ footprintBytes: theirs }) => {
      const ours = outcome.ours.footprintBytes;
      if (ours === undefined || theirs === undefined) return [];
      return [[fullTitle(outcome), formatSize(ours), formatSize(theirs), formatRatio(ours / theirs)]];
    }),
  );
  return table(['Work', 'Ours', 'dlmalloc', 'Ours over theirs'], rows);
}

/** The races that a peer wins, gathered by their reason. */
function lossList(outcomes: readonly Outcome[], races: readonly Race[]): string {
  const byReason = new Map<string, { races: Set<string>; peers: Set<string> }>();
  for (const { name, title, ours, peers } of outcomes) {
    for (const peer of peers.filter((other) => other.ns / ours.ns < LEVEL && !isOurs(other))) {
      const entered = races.find((race) => race.name === name)?.peers.find((other) => other.name === peer.name);
      const reason = entered?.advantage ?? 'The cause has not been profiled.';
      const group = byReason.get(reason) ?? { races: new Set(), peers: new Set() };
      byReason.set(reason, group);
      group.races.add(title.split(':')[0] + (name.startsWith('c-') ? ' (C)' : ''));
      group.peers.add(peer.name);
    }
  }
  return bullets(
    Array.from(
      byReason,
      ([reason, group]) => `**${listed([...group.peers])}**, on: ${[...group.races].join('; ')}. ${reason}`,
    ),
  );
}
