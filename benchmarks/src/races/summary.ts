import { escapeHtml } from '@undercroft/platform-x86/debug';
import { formatRatio, formatTime } from '@undercroft/compare/internal';
import type { Outcome, Standing } from './measure.js';

/** The races of the README's chart, each with its label and the start of its peers' names. */
const HEADLINES: readonly (readonly [race: string, label: string, ...peers: string[]])[] = [
  ['churn', 'Heap churn', 'dlmalloc', 'glibc', 'mimalloc'],
  ['length', 'Length of 256 KiB', 'strlen', 'Buffer'],
  ['search', 'Substring search', 'strstr', 'Buffer'],
  ['read-string', 'Reading short strings', 'TextDecoder'],
  ['hash', 'Hash table', 'Map'],
  ['kcli', 'Parsing arguments', 'util'],
];

const [WIDTH, ROW, TOP] = [760, 24, 40];
/** Where a ratio of 1 lies, and how far each doubling is from it. */
const [PARITY, PER_DOUBLING] = [470, 56];

/** The table of `docs/performance.md`: a row for each peer. */
export function summaryTable(outcomes: readonly Outcome[]): string {
  const rows = outcomes.flatMap(({ title, unit, ours, peers, growth }) => {
    const work = [title, `${formatTime(ours.ns)}/${unit}`, growth ? formatRatio(growth) : ''];
    const against = ({ name, ns, goal }: Standing): string[] => [
      name,
      formatRatio(ns / ours.ns),
      goal ? goal.text + (goal.met ? '' : ', **missed**') : '',
    ];
    if (peers.length === 0) return [[...work, '', '', '']];
    return peers.map((peer, at) => [...(at === 0 ? work : ['', '', '']), ...against(peer)]);
  });
  const headings = ['Work', 'Our time', 'At 10× the size', 'Peer', 'Our speed', 'Goal'];
  return [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |\n`).join('');
}

/** The README's chart: ratios on a logarithmic scale, wins to the right of parity and losses to its left. */
export function headlineChart(outcomes: readonly Outcome[]): string {
  const bars = HEADLINES.flatMap(([name, label, ...wanted]) => {
    const outcome = outcomes.find((other) => other.name === name);
    const peers = wanted.flatMap((start) => outcome?.peers.find((peer) => peer.name.startsWith(start)) ?? []);
    return peers.map((peer, at) => drawBar(at === 0 ? label : '', peer.name, peer.ns / (outcome?.ours.ns ?? NaN)));
  });
  const height = TOP + bars.length * ROW + 10;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" font-family="system-ui, sans-serif" font-size="14" fill="#1f2328">
<rect width="${WIDTH}" height="${height}" rx="6" fill="#fff"/>
<text x="${PARITY - 8}" y="24" text-anchor="end" fill="#626a73">slower</text>
<text x="${PARITY + 8}" y="24" fill="#626a73">faster than the peer (log scale)</text>
${bars.map((bar, row) => `<g transform="translate(0 ${TOP + row * ROW})">${bar}</g>`).join('\n')}
<path d="M${PARITY} 10V${height - 10}" stroke="#626a73"/>
</svg>
`;
}

function drawBar(label: string, peer: string, ratio: number): string {
  const length = Math.round(Math.log2(ratio) * PER_DOUBLING);
  return (
    `<text x="14" y="13" font-weight="600">${escapeHtml(label)}</text><text x="200" y="13">${escapeHtml(peer)}</text>` +
    `<rect x="${PARITY + Math.min(length, 0)}" width="${Math.abs(length)}" height="16" fill="${ratio < 1 ? '#c2632b' : '#1a73a7'}"/>` +
    `<text x="${PARITY + Math.max(length, 0) + 6}" y="13">${formatRatio(ratio)}</text>`
  );
}
