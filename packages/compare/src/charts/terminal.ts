import type { Bar, Chart, ChartPage } from './page.js';

/** How a terminal shows a chart. */
export interface Terminal {
  readonly width: number;
  /** Dresses text for its role. Return it as it is for no colour. */
  style(role: 'heading' | 'quiet' | 'bar', text: string): string;
}

const GAP = '  ';
const EIGHTHS = ' ▏▎▍▌▋▊▉';
const LONGEST_BAR = 24;
const SHORTEST_BAR = 6;

/** The same charts as `chartPage` draws, as one aligned table. Control characters are made visible. */
export function chartTable({ notes, warnings = [], charts }: Omit<ChartPage, 'title'>, terminal: Terminal): string {
  const bars = charts.flatMap((chart) => chart.bars);
  const headings = charts.reduce<readonly string[]>(
    (most, { columns }) => (columns.length > most.length ? columns : most),
    [],
  );
  const labelWidth = widest(bars.map((bar) => bar.label));
  const detailWidth = widest(bars.map((bar) => bar.detail ?? ''));
  const figureWidths = headings.map((heading, i) => widest([heading, ...bars.map((bar) => bar.figures[i] ?? '')]));
  const leftWidth = labelWidth + detailWidth + 2 * GAP.length;
  const used = figureWidths.reduce((sum, width) => sum + GAP.length + width, leftWidth);
  const room = terminal.width - used - GAP.length;
  const barWidth = room < SHORTEST_BAR ? 0 : Math.min(room, LONGEST_BAR);

  const figures = (texts: readonly string[]): string =>
    texts.map((text, i) => GAP + visible(text).padStart(figureWidths[i])).join('');

  const row = (bar: Bar, longest: number): string => {
    const label = visible(bar.label).padEnd(labelWidth);
    const detail = terminal.style('quiet', visible(bar.detail ?? '').padEnd(detailWidth));
    const drawn =
      barWidth > 0 ? GAP + terminal.style(bar.baseline ? 'quiet' : 'bar', draw(bar.value / longest, barWidth)) : '';
    return (GAP + label + GAP + detail + drawn + figures(bar.figures)).trimEnd();
  };

  const indented = (text: string): string[] => wrap(text, terminal.width - GAP.length).map((line) => GAP + line);

  const block = ({ title, subtitle, description = '', columns, bars, notes = [] }: Chart): string[] => {
    const longest = Math.max(...bars.map((bar) => bar.value));
    const tail = subtitle ? `: ${visible(subtitle)}` : '';
    const padding = leftWidth + (barWidth && GAP.length + barWidth) - visible(title).length - tail.length;
    return [
      terminal.style('heading', visible(title)) +
        tail +
        ' '.repeat(Math.max(padding, 0)) +
        terminal.style('quiet', figures(columns)),
      ...indented(description).map((line) => terminal.style('quiet', line)),
      ...bars.map((bar) => row(bar, longest)),
      ...notes.flatMap(indented),
    ];
  };

  // Warnings come last, since the top of a long table scrolls away.
  const alarms = warnings.map((text) => wrap(text, terminal.width).map((line) => terminal.style('heading', line)));
  return [notes.map(visible), ...charts.map(block), ...alarms].map((lines) => `${lines.join('\n')}\n`).join('\n');
}

/** Text with its control characters spelled out, so that it stays on its line and cannot drive the terminal. */
function visible(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

/** Breaks text at spaces. A word that is longer than a line stays whole. */
function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text === '' ? [] : visible(text).split(' ')) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + 1 + word.length <= width) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

function widest(texts: readonly string[]): number {
  return Math.max(0, ...texts.map((text) => visible(text).length));
}

function draw(fraction: number, width: number): string {
  const eighths = Math.max(1, Math.round(fraction * width * 8) || 0);
  return ('█'.repeat(eighths >> 3) + EIGHTHS[eighths & 7].trim()).padEnd(width);
}
