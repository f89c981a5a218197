import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

/** A folder that lasts as long as the test file, and a way to put files in it. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'undercroft-cli-')));
  afterAll(() => rmSync(folder, { recursive: true }));
  function file(name, content) {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  }
  return { folder, file };
}
