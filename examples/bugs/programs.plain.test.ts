import { createPlatform, MemoryFault } from '@undercroft/platform-x86';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as programs from './programs.js';

const lines = readFileSync(new URL('programs.ts', import.meta.url), 'utf8').split('\n');

/** The kind and innermost frame of what checked mode reports, if anything. */
function findings(program, mended: boolean) {
  const platform = createPlatform({ checked: true });
  try {
    program(platform, mended);
  } catch (error) {
    if (!(error instanceof MemoryFault)) throw error;
    return [{ kind: error.kind, frame: error.message.split('\n')[1] }];
  }
  return platform.leaks().map(({ origin }) => ({ kind: 'leak', frame: origin[0] }));
}

describe.each(Object.entries(programs))('%s', (name, program) => {
  test('is reported by kind and place', () => {
    const start = lines.findIndex((line) => line.includes(`function ${name}(`));
    const marked = lines.findIndex((line, i) => i > start && line.includes('// fault: '));
    expect(findings(program, false)).toEqual([
      { kind: lines[marked].split('// fault: ')[1], frame: expect.stringContaining(`programs.ts:${marked + 1}:`) },
    ]);
  });

  test('passes once mended', () => {
    expect(findings(program, true)).toEqual([]);
  });
});
