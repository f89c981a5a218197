import { formatRatio } from '@undercroft/compare/internal';
import { escapeHtml } from '@undercroft/platform-x86/debug';
import type { Outcome } from '../measure.js';
import type { Results } from '../results.js';
import { paragraph, table } from './markdown.js';

/** A race, its label, and the peers to show: what their names hold, and what to call them. */
type Headline = readonly [race: string, label: string, peers: Readonly<Record<string, string>>];

const C_PEERS = { 'wasi-libc': 'stock wasi-libc', glibc: 'native glibc' };

/** The races of the README. Each times only our code, and no routine that the host lends. */
export const HEADLINES: readonly Headline[] = [
  ['c-churn', 'C: malloc churn', { ...C_PEERS, mimalloc: 'native mimalloc' }],
  ['c-trees', 'C: binary trees', { ...C_PEERS, mimalloc: 'native mimalloc' }],
  ['c-lines', 'C: counting lines', C_PEERS],
  ['c-search', 'C: substring search', C_PEERS],
  ['c-tokens', 'C: tokenising', C_PEERS],
  ['c-lua', 'C: Lua', C_PEERS],
  ['churn', 'TypeScript: heap churn', { dlmalloc: "wasi-libc's malloc", mimalloc: 'native mimalloc' }],
  ['search', 'TypeScript: substring search', { 'Buffer.indexOf': 'Buffer.indexOf' }],
  ['find', 'TypeScript: byte search', { 'wasi-libc': "wasi-libc's memchr", 'Buffer.indexOf': 'Buffer.indexOf' }],
  ['read-string', 'TypeScript: reading short strings', { TextDecoder: 'TextDecoder' }],
  ['hash', 'TypeScript: hash table', { Map: 'Map' }],
];

const [WIDTH, ROW, TOP] = [820, 22, 40];
/** Where a ratio of 1 lies, and how far each doubling is from it. */
const [PARITY, PER_DOUBLING] = [560, 46];

interface Row {
  readonly label: string;
  readonly ratios: readonly { readonly peer: string; readonly ratio: number }[];
}

function headlineRows(outcomes: readonly Outcome[]): Row[] {
  return HEADLINES.flatMap(([name, label, wanted]) => {
    const outcome = outcomes.find((other) => other.name === name);
    if (outcome === undefined) return [];
    const ratios = Object.entries(wanted).flatMap(([part, peer]) => {
      const standing = outcome.peers.find((other) => other.name.includes(part));
      return standing ? { peer, ratio: standing.ns / outcome.ours.ns } : [];
    });
    return { label, ratios };
  });
}

/** The README's figures. */
export function headlineText({ machine, outcomes }: Results): string {
  const rows = headlineRows(outcomes).map(({ label, ratios }) => [
    label,
    ratios.map(({ peer, ratio }) => `${formatRatio(ratio)} ${peer}`).join(', '),
  ]);
  return `${paragraph(`Measured on ${machine}. Below 1× the peer is faster.`)}\n\n${table(['Work', 'Our speed'], rows)}`;
}

/** The same as a chart: ratios on a logarithmic scale, wins to the right of parity and losses to its left. */
export function headlineChart(outcomes: readonly Outcome[]): string {
  const bars = headlineRows(outcomes).flatMap(({ label, ratios }) =>
    ratios.map(({ peer, ratio }, at) => drawBar(at === 0 ? label : '', peer, ratio)),
  );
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
    `<text x="14" y="13" font-weight="600">${escapeHtml(label)}</text><text x="280" y="13">${escapeHtml(peer)}</text>` +
    `<rect x="${PARITY + Math.min(length, 0)}" width="${Math.abs(length)}" height="16" fill="${ratio < 1 ? '#c2632b' : '#1a73a7'}"/>` +
    `<text x="${PARITY + Math.max(length, 0) + 6}" y="13">${formatRatio(ratio)}</text>`
  );
}
