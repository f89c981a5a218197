import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadProgram } from '@undercroft/c-runtime';
import { defaultHost } from '@undercroft/platform-x86';
import { CACHE, HOME } from '../modules.js';
import { type Contender, type Race, type Workload } from '../race.js';

interface Rounds extends Workload {
  readonly rounds: number;
}

const COMMAND = join(HOME, '../packages/cli/bin/undercroft.js');
const SOURCE = join(HOME, 'c/words.c');
const WORDS_A_ROUND = 20_000;

function node(...args: string[]): string {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed: ${stderr}`);
  return stdout;
}

/** Compiles in another process, which takes the compiler's threads with it when it ends. */
function compile(...flags: string[]): Uint8Array {
  const output = join(CACHE, 'compiled.wasm');
  node(COMMAND, 'cc', '-O2', ...flags, SOURCE, '-o', output);
  return readFileSync(output);
}

/** What `c/words.c` prints: the different words of each round, summed. */
export function indexing(scale: number): Rounds[] {
  const rounds = Math.ceil(20 * scale);
  let answer = 0;
  for (let round = 0, state = 1; round < rounds; round++) {
    const words = new Set<number>();
    for (let count = 0; count < WORDS_A_ROUND; count++) {
      state = Math.imul(state, 1664525) + 1013904223;
      words.add(state >>> 19);
    }
    answer += words.size;
  }
  return [{ rounds, operations: rounds * WORDS_A_ROUND, answer }];
}

function running(name: string, build: () => Uint8Array): Contender<Rounds> {
  return {
    name,
    async prepare({ rounds }) {
      const program = await loadProgram(build());
      return () => {
        const host = defaultHost({ args: ['words', String(rounds)] });
        const { status, report } = program.run({ host });
        if (status !== 0) throw new Error(`${name} ended with status ${status}: ${report}`);
        return parseInt(host.stdout.text());
      };
    },
  };
}

export const checkedC: Race<Rounds> = {
  name: 'c-checked',
  title: 'Indexing words, with --checked',
  unit: 'word',
  workloads: indexing,
  ours: running('--checked', () => compile('--checked')),
  peers: [
    {
      ...running('unchecked', compile),
      advantage: 'Checking puts a call before each access, and records each block with the calls that made it.',
    },
  ],
};

export const startUp: Race = {
  name: 'start-up',
  title: 'Starting a cached C program',
  unit: 'start',
  fixedSize: true,
  workloads: () => [{ operations: 1, answer: 0 }],
  ours: { name: 'undercroft run', prepare: () => () => parseInt(node(COMMAND, 'run', SOURCE)) },
  peers: [
    {
      name: 'node -e ""',
      advantage:
        'That is Node doing nothing. We also load the command, start a thread, and check and load the cached module.',
      prepare: () => () => node('-e', '').length,
    },
  ],
};
