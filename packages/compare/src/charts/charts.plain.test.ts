import { expect, test } from 'vitest';
import { chartPage, chartTable } from '../index.js';

const chart = {
  title: 'sort',
  subtitle: '3 items',
  columns: ['ratio'],
  bars: [
    { label: 'ours', detail: 'quick', value: 4, figures: ['4×'] },
    { label: 'Node', value: 1, figures: ['1×'], baseline: true },
  ],
  notes: ['theirs gave up'],
};
const plain = (width) => ({ width, style: (_, text) => text });

test('the table is aligned, with bars to scale', () => {
  expect(chartTable({ notes: ['a\nb'], charts: [chart] }, plain(32))).toBe(`a\\x0ab

sort: 3 items              ratio
  ours  quick  ██████████     4×
  Node         ██▌            1×
  theirs gave up
`);
});

test('descriptions, notes and warnings are wrapped, and warnings come last', () => {
  const text = 'one two three four five six seven';
  const table = chartTable({ notes: [], warnings: [text], charts: [{ ...chart, description: text }] }, plain(24));
  expect(table).toContain('\n  one two three four\n  five six seven\n  ours');
  expect(table).toMatch(/gave up\n\none two three four five\nsix seven\n$/);
});

test('a narrow terminal loses the bars and keeps the figures', () => {
  expect(chartTable({ notes: [], charts: [chart] }, plain(24))).toContain('\n  ours  quick     4×\n');
});

test('the page draws bars to scale', () => {
  expect(chartPage({ title: '', notes: [], charts: [chart] }).match(/width: [\d.]+%"/g)).toEqual([
    'width: 100.0%"',
    'width: 25.0%"',
  ]);
});

test('every text on the page stays text', () => {
  const x = '<script>"&';
  const bars = [{ label: x, detail: x, value: 1, figures: [x] }];
  const page = chartPage({
    title: x,
    notes: [x],
    warnings: [x],
    charts: [{ title: x, subtitle: x, description: x, columns: [x], bars, notes: [x] }],
  });
  expect(page).not.toContain('<script');
  expect(page.match(/&#60;script&#62;&#34;&#38;/g)).toHaveLength(12);
});
