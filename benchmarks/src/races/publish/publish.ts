import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { HOME } from '../modules.js';
import type { Race } from '../race.js';
import type { Results } from '../results.js';
import { headlineChart, headlineText } from './headlines.js';
import { manualSections } from './manual.js';

/** Text for a page, by the name in its markers. */
export type Sections = Readonly<Record<string, string>>;

/** Replaces what lies between `<!-- bench:NAME -->` and the next `<!-- /bench -->`, for each section. */
export function fillSections(page: string, sections: Sections): string {
  return Object.entries(sections).reduce((text, [name, body]) => {
    const opening = `<!-- bench:${name} -->`;
    const start = text.indexOf(opening);
    const end = text.indexOf('<!-- /bench -->', start);
    if (start < 0 || end < 0 || text.lastIndexOf('<!-- bench:', end) !== start) {
      throw new Error(`the page has no ${opening} with its <!-- /bench -->`);
    }
    return `${text.slice(0, start)}${opening}\n\n${body}\n\n${text.slice(end)}`;
  }, page);
}

/** Writes the figures into the manual, its chart and the README: all three or none. It says what it wrote. */
export async function publish(results: Results, races: readonly Race[]): Promise<string[]> {
  const files = {
    'docs/performance.md': await filledPage('docs/performance.md', manualSections(results, races)),
    'docs/performance.svg': headlineChart(results.outcomes),
    'README.md': await filledPage('README.md', { headlines: headlineText(results) }),
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(HOME, '..', name), text);
  return Object.keys(files).map((name) => `Wrote ${name}.`);
}

async function filledPage(name: string, sections: Sections): Promise<string> {
  const filepath = join(HOME, '..', name);
  return format(fillSections(readFileSync(filepath, 'utf8'), sections), {
    ...(await resolveConfig(filepath)),
    filepath,
  });
}
