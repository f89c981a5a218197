import { wrongType } from '../arguments.js';
import type { LiveBlock } from '../checked/checker.js';
import { countBytes, formatOrigin, inCall } from '../checked/report.js';

/** Blocks that were allocated at one place. */
export interface LeakSite {
  readonly call: string | undefined;
  readonly origin: readonly string[];
  blocks: number;
  bytes: number;
}

/** Groups blocks by where they were allocated, the most bytes first. */
export function leakSites(leaks: readonly LiveBlock[]): LeakSite[] {
  if (!Array.isArray(leaks)) throw wrongType('leaks', 'an array of blocks', leaks);
  const sites = new Map<string, LeakSite>();
  for (const { call, origin, size } of leaks as readonly LiveBlock[]) {
    const key = [call, ...origin].join('\n');
    const site = sites.get(key) ?? { call, origin, blocks: 0, bytes: 0 };
    site.blocks++;
    site.bytes += size;
    sites.set(key, site);
  }
  return [...sites.values()].sort((a, b) => b.bytes - a.bytes);
}

/** A report of leaked blocks, with a paragraph for each place that allocated some. No blocks give no text. */
export function formatLeaks(leaks: readonly LiveBlock[]): string {
  return leakSites(leaks)
    .map(({ call, origin, blocks, bytes }) => {
      const heading = `leak: ${countBytes(bytes)} in ${blocks} block${blocks === 1 ? '' : 's'}, allocated${inCall(call)}`;
      return `${formatOrigin(heading, origin)}\n`;
    })
    .join('');
}
