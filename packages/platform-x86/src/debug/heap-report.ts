import type { LiveBlock } from '../checked/checker.js';
import { formatAddress } from '../errors.js';
import type { Ptr } from '../types.js';
import { leakSites } from './leak-report.js';

/** A place that allocates, with its totals over the whole run. */
export interface Site {
  readonly name: string;
  blocks: number;
  bytes: number;
}

/** What a recording found. */
export interface HeapProfile {
  /** The most live bytes in each equal stretch of the events. */
  readonly timeline: readonly number[];
  /** Allocations and frees. */
  readonly events: number;
  readonly peakBytes: number;
  /** The most bytes first. */
  readonly sites: readonly Site[];
  /** In address order. */
  readonly blocksAtPeak: readonly { address: Ptr; size: number; site: Site }[];
}

const COLOURS = ['#2a6fbb', '#e08a1e', '#2e9468', '#c4486b', '#7b5cc4', '#1fa3b5', '#a67c3d'];
const OTHER_COLOUR = '#8a929c';
const WIDTH = 960;
const MARGIN = 90;
const MAP_COLUMNS = 174;
const MAP_ROWS = 32;
const LISTED = 20;

const STYLE = `:root{color-scheme:light dark}
body{font:15px/1.5 system-ui,sans-serif;max-width:${WIDTH}px;margin:2rem auto;padding:0 1rem}
h1{margin-bottom:0;overflow-wrap:anywhere}h2{margin:2rem 0 .25rem;font-size:1.15rem}p{margin:.25rem 0 .75rem;opacity:.75}
svg{width:100%}text{font-size:12px;fill:currentColor;opacity:.7}line{stroke:#8884}
table{border-collapse:collapse;width:100%}th,td{padding:.3rem .6rem;border-bottom:1px solid #8884;text-align:right;vertical-align:top;white-space:nowrap}
th:first-child,td:first-child{text-align:left;white-space:pre-wrap;overflow-wrap:anywhere;width:100%}td:first-child{font:13px/1.7 ui-monospace,monospace}
i{display:inline-block;width:.8em;height:.8em;margin-right:.6em;border-radius:2px}
small{display:block;margin-left:1.4em;font-size:inherit;opacity:.65}`;

/** Makes any text safe inside an HTML element or a quoted attribute. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A size as people read it: `512 B`, `1.5 MiB`. */
export function formatSize(bytes: number): string {
  const scale = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), 3);
  return `${Number((bytes / 1024 ** scale).toFixed(1))} ${['B', 'KiB', 'MiB', 'GiB'][scale]}`;
}

function count(value: number): string {
  return value.toLocaleString('en');
}

function showFrames([innermost = 'unknown', ...callers]: readonly string[]): string {
  return escapeHtml(innermost) + callers.map((frame) => `<small>from ${escapeHtml(frame)}</small>`).join('');
}

function table(headings: readonly string[], rows: readonly string[][]): string {
  const row = (cells: readonly string[], tag: string): string =>
    `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>`;
  const shown = rows.slice(0, LISTED).map((cells) => row(cells, 'td'));
  const rest = rows.length > LISTED ? `<p>And ${count(rows.length - LISTED)} smaller ones.</p>` : '';
  return `<table>${row(headings, 'th')}${shown.join('')}</table>${rest}`;
}

function timelineChart({ timeline, events, peakBytes }: HeapProfile): string {
  const y = (bytes: number): number => Math.round(190 - (180 * bytes) / Math.max(peakBytes, 1));
  const x = (point: number): string => (MARGIN + ((WIDTH - MARGIN) * point) / timeline.length).toFixed(1);
  const steps = timeline.map((bytes, point) => `V${y(bytes)}H${x(point + 1)}`).join('');
  const grid = [0, peakBytes / 2, peakBytes].map(
    (bytes) =>
      `<line x1="${MARGIN}" x2="${WIDTH}" y1="${y(bytes)}" y2="${y(bytes)}"/>` +
      `<text x="${MARGIN - 8}" y="${y(bytes) + 4}" text-anchor="end">${formatSize(bytes)}</text>`,
  );
  return `<svg viewBox="0 0 ${WIDTH} 212" role="img" aria-label="Live bytes over time">${grid.join('')}
<path d="M${MARGIN} 190${steps}V190Z" fill="${COLOURS[0]}" fill-opacity=".75"/>
<text x="${WIDTH}" y="208" text-anchor="end">${count(events)} allocations and frees</text></svg>`;
}

/** A grid over the address space without its empty rows. The sites in a cell share its height. */
function heapMap({ blocksAtPeak }: HeapProfile, colourOf: (site: Site) => string): string {
  const rowsAt = (rowBytes: number): number[] => {
    const rows = new Set<number>();
    for (const { address, size } of blocksAtPeak) {
      for (let row = Math.floor(address / rowBytes); row * rowBytes < address + size; row++) rows.add(row);
    }
    return [...rows];
  };
  const total = blocksAtPeak.reduce((sum, { size }) => sum + size, 0);
  let cellBytes = 4;
  while (cellBytes * MAP_COLUMNS * MAP_ROWS < total || rowsAt(cellBytes * MAP_COLUMNS).length > MAP_ROWS)
    cellBytes *= 2;
  const rows = rowsAt(cellBytes * MAP_COLUMNS);

  const cells = new Map<number, Map<string, number>>();
  for (const { address, size, site } of blocksAtPeak) {
    const colour = colourOf(site);
    for (let index = Math.floor(address / cellBytes); size > 0 && index * cellBytes < address + size; index++) {
      const share = Math.min(address + size, (index + 1) * cellBytes) - Math.max(address, index * cellBytes);
      const shares = cells.get(index) ?? new Map<string, number>();
      cells.set(index, shares.set(colour, (shares.get(colour) ?? 0) + share));
    }
  }
  const strips = rows.map(
    (row, i) =>
      `<text x="${MARGIN - 8}" y="${i * 14 + 10}" text-anchor="end">${formatAddress(row * cellBytes * MAP_COLUMNS)}</text>` +
      `<rect x="${MARGIN}" y="${i * 14}" width="${MAP_COLUMNS * 5}" height="12" fill="#8882"/>`,
  );
  const marks = [...cells].flatMap(([index, shares]) => {
    const used = [...shares.values()].reduce((sum, share) => sum + share);
    const opacity = (0.45 + (0.55 * used) / cellBytes).toFixed(2);
    let y = rows.indexOf(Math.floor(index / MAP_COLUMNS)) * 14;
    return [...shares.keys()].sort().map((colour) => {
      const height = (12 * (shares.get(colour) ?? 0)) / used;
      const place = `x="${MARGIN + (index % MAP_COLUMNS) * 5}" y="${y.toFixed(1)}"`;
      y += height;
      return `<rect ${place} width="5" height="${height.toFixed(1)}" fill="${colour}" opacity="${opacity}"/>`;
    });
  });
  return `<p>${count(blocksAtPeak.length)} blocks, coloured by site. A cell is ${formatSize(cellBytes)}, paler when less
full. Empty rows are left out, and the gaps include checked mode's red zones and quarantine.</p>
<svg viewBox="0 0 ${WIDTH} ${rows.length * 14}" role="img" aria-label="The heap at its peak" shape-rendering="crispEdges">
${strips.join('')}${marks.join('')}</svg>`;
}

/** The whole page. It has no script, and loads nothing. */
export function heapReportPage(title: string, profile: HeapProfile, leaks: readonly LiveBlock[]): string {
  const colours = new Map(profile.sites.map((site, rank) => [site, COLOURS[rank] ?? OTHER_COLOUR]));
  const colourOf = (site: Site): string => colours.get(site) ?? OTHER_COLOUR;
  const atPeak = new Map<Site, number>();
  for (const { site, size } of profile.blocksAtPeak) atPeak.set(site, (atPeak.get(site) ?? 0) + size);
  const siteRows = profile.sites.map((site) => [
    `<i style="background:${colourOf(site)}"></i>${showFrames(site.name.split('\n'))}`,
    count(site.blocks),
    formatSize(site.bytes),
    formatSize(atPeak.get(site) ?? 0),
  ]);
  const leakRows = leakSites(leaks).map(({ call, origin, blocks, bytes }) => [
    showFrames([...(call ? [call] : []), ...origin.slice(0, 4)]),
    count(blocks),
    formatSize(bytes),
  ]);
  const allocations = profile.sites.reduce((sum, site) => sum + site.blocks, 0);
  const leaked = leaks.reduce((sum, { size }) => sum + size, 0);
  const sections = `<h2>Live bytes over time</h2>${timelineChart(profile)}
<h2>The heap at its peak</h2>${heapMap(profile, colourOf)}
<h2>Largest allocation sites</h2>${table(['Site', 'Blocks', 'In all', 'At the peak'], siteRows)}`;
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>${escapeHtml(title)}</title><style>${STYLE}</style>
<h1>${escapeHtml(title)}</h1>
<p>Allocations: ${count(allocations)} · Peak: ${formatSize(profile.peakBytes)} · Leaked: ${formatSize(leaked)}</p>
${profile.peakBytes > 0 ? sections : '<p>The heap held nothing.</p>'}
<h2>Leaks</h2>${leakRows.length > 0 ? table(['Allocated at', 'Blocks', 'Bytes'], leakRows) : '<p>None.</p>'}
</html>
`;
}
