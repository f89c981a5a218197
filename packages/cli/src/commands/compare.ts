import { fileURLToPath } from 'node:url';
import { compare, type CompareOptions, type Comparison, ComparisonError, JOB_NAMES } from '@undercroft/compare';
import {
  Kcli_opt,
  kcli_opt_dec,
  kcli_opt_enum,
  kcli_opt_string,
  kcli_param_string,
  kcli_rule_optional,
  type kcli_set,
} from '@undercroft/kcli';
import { kbad_ok, kbad_software, kbad_usage, type kenv, type stat } from '@undercroft/kcore';
import { CommandError } from '../command-error.js';
import { parseCommandLine } from '../command-line.js';
import { isEncoding } from '../input/decode.js';
import { MAX_TEXT_MIB, readTexts } from '../input/read-texts.js';
import { checkOutput } from '../output-file.js';
import { ownFile } from '../own-files.js';
import { loadPlugins } from '../plugins.js';
import { Progress } from '../progress.js';
import { printJson, printTable, writePage } from './compare-report.js';

const COMMAND_LINE = {
  desc: 'Does the same work on your text through each library that can, checks that the answers agree, and shows each speed beside that of plain Node.',
  params: [
    {
      name: 'file',
      kind: kcli_param_string,
      rule: kcli_rule_optional,
      repeat: true,
      desc: `text, up to ${MAX_TEXT_MIB} MiB in all; - is standard input (default: a fixed text of Undercroft's own)`,
    },
  ],
  opts: [
    { name: 'needle', kind: kcli_opt_string, default: 'the', desc: 'what the search job looks for' },
    Kcli_opt('json', null, 'flag', 'print JSON in place of the table'),
    { name: 'html', kind: kcli_opt_string, label: 'FILE', desc: 'also write a page of charts' },
    {
      name: 'job',
      kind: kcli_opt_enum,
      table: Object.fromEntries(JOB_NAMES.map((name, i) => [name, i])),
      repeat: true,
      label: 'NAME',
      desc: 'run only this job',
    },
    {
      name: 'seconds',
      kind: kcli_opt_dec,
      default: 9,
      min: 0,
      max: 3600,
      desc: 'how long to measure; 0 runs everything once',
    },
    { name: 'plugin', kind: kcli_opt_string, repeat: true, label: 'PATH', desc: "add a plugin's allocators" },
    {
      name: 'encoding',
      kind: kcli_opt_string,
      label: 'NAME',
      desc: 'how files with no byte-order mark were saved, such as shift_jis',
    },
  ],
} as const satisfies kcli_set;

/** `undercroft compare`. */
export async function entry(env: kenv): Promise<stat> {
  const {
    file: paths,
    needle,
    json,
    html,
    job,
    seconds,
    plugin,
    encoding,
  } = parseCommandLine(env, COMMAND_LINE).values;
  if (needle === '') throw new CommandError(kbad_usage, '--needle cannot be empty');
  if (encoding !== undefined && !isEncoding(encoding))
    throw new CommandError(kbad_usage, `unknown encoding '${encoding}'`);
  if (html !== undefined) checkOutput(html, paths);

  for (const loaded of (await loadPlugins(plugin)).plugins) env.platform.use(loaded);
  const files =
    paths.length > 0
      ? await readTexts(env.platform, paths, encoding)
      : await readTexts(env.platform, [fileURLToPath(ownFile('corpus/text.txt'))]);
  const comparison = compareWithProgress(env, {
    files: files.map(({ bytes }) => bytes),
    jobs: job.length > 0 ? job.map((index) => JOB_NAMES[index]) : JOB_NAMES,
    needle,
    seconds,
  });

  const report = { files, isCorpus: paths.length === 0, needle, comparison };
  if (json) printJson(env, report);
  else printTable(env, report);
  if (html !== undefined) writePage(html, report);
  return kbad_ok;
}

function compareWithProgress(env: kenv, options: CompareOptions): Comparison {
  const progress = new Progress(env);
  try {
    return compare(env.platform, { ...options, onProgress: (job, done) => progress.show(job, done) });
  } catch (error) {
    throw error instanceof ComparisonError ? new CommandError(kbad_software, error.message) : error;
  } finally {
    progress[Symbol.dispose]();
  }
}
