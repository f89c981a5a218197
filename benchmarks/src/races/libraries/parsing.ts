import { parseArgs } from 'node:util';
import { Kcli_opt, kcli_param_string, kcli_parse, kcli_rule_required } from '@undercroft/kcli';
import { Command } from 'commander';
import { type Race, type Workload } from '../race.js';

interface Line extends Workload {
  readonly args: readonly string[];
}

const PARSES = 100;
const OPTIONS = ['-vf', '--output', 'out.txt', '--jobs=8', '-l', '3', '--dry-run'];

function repeated(parse: () => number): () => number {
  return () => {
    let sum = 0;
    for (let count = 0; count < PARSES; count++) sum += parse();
    return sum;
  };
}

/** Declares the options and parses a line, as a program does once. The answer uses every value. */
export const parsing: Race<Line> = {
  name: 'kcli',
  title: 'kcli: declaring six options and parsing ten arguments',
  unit: 'parse',
  method:
    'In the kcli race each contender declares its options anew for every parse. A `{ ...spread }` in the set makes ' +
    'kcli several times slower.',
  workloads(scale) {
    const files = Array.from({ length: Math.max(1, Math.ceil(10 * scale) - OPTIONS.length) }, (_, n) => `file${n}.c`);
    const [flags, output, jobs, level] = [3, 'out.txt'.length, 8, 3];
    const answer = PARSES * (flags + output + jobs + level + files.length);
    return [{ args: [...OPTIONS, ...files], operations: PARSES, answer }];
  },
  ours: {
    name: 'kcli_parse',
    prepare(line) {
      const args = ['tool', ...line.args];
      return repeated(() => {
        const parsed = kcli_parse({
          args,
          opts: [
            Kcli_opt('verbose', 'v', 'flag'),
            Kcli_opt('force', 'f', 'flag'),
            Kcli_opt('dry-run', 'n', 'flag'),
            Kcli_opt('output', 'o', 'string'),
            Kcli_opt('jobs', 'j', 'dec'),
            Kcli_opt('level', 'l', 'dec'),
          ],
          params: [{ name: 'files', kind: kcli_param_string, rule: kcli_rule_required, repeat: true }],
        });
        return parsed.ok ? digest(parsed.values, parsed.values['dry-run'], parsed.values.files) : NaN;
      });
    },
  },
  peers: [
    {
      name: 'util.parseArgs',
      prepare: ({ args }) =>
        repeated(() => {
          const { values, positionals } = parseArgs({
            args: args as string[],
            allowPositionals: true,
            options: {
              verbose: { type: 'boolean', short: 'v' },
              force: { type: 'boolean', short: 'f' },
              'dry-run': { type: 'boolean', short: 'n' },
              output: { type: 'string', short: 'o' },
              jobs: { type: 'string', short: 'j' },
              level: { type: 'string', short: 'l' },
            },
          });
          return digest(values, values['dry-run'], positionals);
        }),
    },
    {
      name: 'commander',
      prepare: ({ args }) =>
        repeated(() => {
          const command = new Command()
            .option('-v, --verbose')
            .option('-f, --force')
            .option('-n, --dry-run')
            .option('-o, --output <file>')
            .option('-j, --jobs <count>')
            .option('-l, --level <level>')
            .argument('<files...>')
            .parse(args, { from: 'user' });
          const values = command.opts();
          return digest(values, values.dryRun, command.args);
        }),
    },
  ],
};

function digest(values: Record<string, unknown>, dryRun: unknown, files: readonly string[]): number {
  const flags = Number(values.verbose) + Number(values.force) + Number(dryRun);
  return flags + String(values.output).length + Number(values.jobs) + Number(values.level) + files.length;
}
