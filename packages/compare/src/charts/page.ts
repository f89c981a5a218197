import { escapeHtml } from '@undercroft/platform-x86/debug';

/** One row of a chart. */
export interface Bar {
  readonly label: string;
  /** Small print beside the label. */
  readonly detail?: string;
  /** The bar's length, to the scale of the longest in its chart. */
  readonly value: number;
  /** What is printed after the bar, one figure for each of the chart's columns. */
  readonly figures: readonly string[];
  /** Draws the bar in grey, as what the others are measured against. */
  readonly baseline?: boolean;
}

/** A chart of horizontal bars. */
export interface Chart {
  readonly title: string;
  readonly subtitle?: string;
  /** A sentence to print above the bars. */
  readonly description?: string;
  /** The headings of the bars' figures. */
  readonly columns: readonly string[];
  readonly bars: readonly Bar[];
  /** Lines to print under the bars. */
  readonly notes?: readonly string[];
}

/** A page of charts. */
export interface ChartPage {
  readonly title: string;
  /** Paragraphs to print under the title. */
  readonly notes: readonly string[];
  /** Reasons to doubt the charts, printed where they cannot be missed. */
  readonly warnings?: readonly string[];
  readonly charts: readonly Chart[];
}

const STYLE = `
:root { color-scheme: light dark; --ink: #1f2328; --soft: #626a73; --line: #dde1e6; --ours: #1a73a7; --peer: #a9b0b8; }
@media (prefers-color-scheme: dark) {
  :root { --ink: #e6e9ed; --soft: #9aa3ad; --line: #363c44; --ours: #55aee0; --peer: #68707a; }
}
body { max-width: 62rem; margin: 2.5rem auto; padding: 0 1rem; color: var(--ink); font: 15px/1.5 system-ui, sans-serif; }
h1 { margin: 0 0 .5rem; font-size: 1.7rem; }
h2 { margin: 0 0 .25rem; font-size: 1.1rem; }
h1, h2, p, th { overflow-wrap: anywhere; }
p { margin: .15rem 0; color: var(--soft); }
.warning { margin-top: .75rem; padding: .4rem .75rem; border-left: 4px solid #d08a16; background: #d08a1622; color: var(--ink); }
small { margin-left: .4rem; color: var(--soft); font-size: .85rem; font-weight: 400; }
section { margin-top: 1.5rem; padding-top: 1rem; border-top: 1px solid var(--line); overflow-x: auto; }
table { width: 100%; min-width: 44rem; border-collapse: collapse; table-layout: fixed; }
th, td { padding: .15rem 0; font-weight: 400; text-align: right; font-variant-numeric: tabular-nums; }
thead th { width: 5.6rem; color: var(--soft); font-size: .8rem; }
thead td:first-child { width: 33%; }
tbody th { padding-right: .75rem; text-align: left; }
.bar { height: 1rem; min-width: 2px; border-radius: 0 3px 3px 0; background: var(--ours); print-color-adjust: exact; }
.baseline .bar { background: var(--peer); }
`;

/** One HTML page that needs nothing else: no script, font or image. All text is escaped. */
export function chartPage({ title, notes, warnings = [], charts }: ChartPage): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escapeHtml(title)}</title>
<style>${STYLE}</style>
</head>
<body>
<h1>${escapeHtml(title)}</h1>
${each('p', notes)}
${warnings.map((warning) => `<p class="warning">${escapeHtml(warning)}</p>`).join('')}
${charts.map(drawChart).join('\n')}
</body>
</html>
`;
}

function drawChart({ title, subtitle, description, columns, bars, notes = [] }: Chart): string {
  const longest = Math.max(...bars.map((bar) => bar.value));
  return `<section>
<h2>${escapeHtml(title)}${smallPrint(subtitle)}</h2>
${each('p', description ? [description] : [])}
<table>
<thead><tr><td></td><td></td>${each('th', columns)}</tr></thead>
<tbody>
${bars.map((bar) => drawBar(bar, longest)).join('\n')}
</tbody>
</table>
${each('p', notes)}
</section>`;
}

function drawBar({ label, detail, value, figures, baseline }: Bar, longest: number): string {
  const percent = longest > 0 ? (100 * value) / longest : 0;
  return (
    `<tr${baseline ? ' class="baseline"' : ''}><th scope="row">${escapeHtml(label)}${smallPrint(detail)}</th>` +
    `<td><div class="bar" style="width: ${percent.toFixed(1)}%"></div></td>${each('td', figures)}</tr>`
  );
}

function smallPrint(text: string | undefined): string {
  return text ? ` <small>${escapeHtml(text)}</small>` : '';
}

function each(tag: string, texts: readonly string[]): string {
  return texts.map((text) => `<${tag}>${escapeHtml(text)}</${tag}>`).join('');
}
