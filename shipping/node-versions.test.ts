import { buildSync } from 'esbuild';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { run } from './test-support/commands.js';
import { projectWithEveryLibrary, TOUR } from './test-support/every-library.js';
import { commandIn, newProject } from './test-support/projects.js';

/** The package that npm's `node` package would fetch with an install script. */
const BINARIES = `node-${process.platform}-${process.arch}`.replace('darwin-arm64', 'bin-darwin-arm64');

let project: string;

beforeAll(async () => {
  project = await projectWithEveryLibrary('@undercroft/cli');
  buildSync({ entryPoints: [join(project, 'tour.ts')], outdir: project, target: 'es2022' });
});

// The first is the oldest version that `engines` admits.
describe.each(['20.19.0', '22', '24'])('on Node %s', (version) => {
  let binary: string;
  const node = (...args: string[]) => run(project, binary, ...args);
  const evaluate = (script: string) => node('--input-type=module', '--eval', script);

  beforeAll(async () => {
    binary = join(await newProject(`${BINARIES}@${version}`), 'node_modules', BINARIES, 'bin/node');
    expect(await node('--version')).toContain(`v${version}`);
  });

  test.each([false, true])('every library runs (checked: %s)', async (checked) => {
    const script = `import { tour } from './tour.js'; console.log(JSON.stringify(tour({ checked: ${checked} })));`;
    expect(JSON.parse(await evaluate(script))).toEqual(TOUR);
  });

  test('CommonJS can require a library', async () => {
    const script = `const { createPlatform } = require('@undercroft/platform-x86');
      console.log(createPlatform().use(require('@undercroft/cportlib').cportlib).toint(0x66));`;
    expect(await node('--input-type=commonjs', '--eval', script)).toBe('15\n');
  });

  test.runIf(process.platform === 'linux')("the Node host reaches the system's libc", async () => {
    const script = `
      import { csc } from '@undercroft/csc';
      import { createPlatform } from '@undercroft/platform-x86';
      import { nodeHost } from '@undercroft/platform-x86/node';
      const platform = createPlatform({ host: nodeHost() });
      const c = platform.use(csc);
      const list = c.CSCmemInit(0, null, null, 0, 0);
      console.log(platform.memory.readString(c.CSCfileGetUserHomeDir('root', 256, list, 0)));`;
    expect(await evaluate(script)).toBe(await run(project, 'sh', '-c', 'echo ~root'));
  });

  test('the command compiles and runs C', async () => {
    // A source of its own for each version, so that none is served from the cache.
    writeFileSync(join(project, 'hello.c'), `#include <stdio.h>\nint main(void) { return puts("${version}") < 0; }`);
    expect(await node(commandIn(project), 'run', 'hello.c')).toBe(`${version}\n`);
  });
});
