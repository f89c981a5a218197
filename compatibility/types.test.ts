import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { releases } from './support/releases.js';
import { readDeclarations, typeJudge } from './support/type-breaks.js';
import { createProgram, errorsIn } from './support/typescript.js';

describe.each(releases)('$name', (release) => {
  let breaksOf;
  test.each([...readDeclarations(release).keys()])("%s accepts what the release's types did", (name) => {
    breaksOf ??= typeJudge(release);
    expect(breaksOf(name)).toEqual([]);
  });

  test("the release's TypeScript programs compile", () => {
    const folder = join(release.folder, 'sources');
    const paths = readdirSync(folder, { recursive: true })
      .filter((name) => name.endsWith('.ts'))
      .map((name) => join(folder, name));
    const program = createProgram(paths);

    expect(paths).not.toEqual([]);
    expect(
      paths.flatMap((path) => errorsIn(program, path).map(({ line, message }) => `${path}:${line + 1}: ${message}`)),
    ).toEqual([]);
  });
});
