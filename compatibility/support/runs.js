import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const ENV = { WORD: 'word', TZ: 'UTC' };

/** Calls `work` in a new current folder that holds copies of what `folders` hold. */
export async function inCopyOf(folders, work) {
  const [before, copy] = [process.cwd(), realpathSync(mkdtempSync(join(tmpdir(), 'undercroft-compatibility-')))];
  for (const folder of folders.filter(existsSync)) cpSync(folder, copy, { recursive: true });
  process.chdir(copy);
  try {
    return await work(copy);
  } finally {
    process.chdir(before);
    rmSync(copy, { recursive: true });
  }
}

/** Runs the command in this process, where every compilation shares one loaded compiler. */
export async function runCommand(load, args, stdin = '') {
  const { main } = await load('@undercroft/cli');
  const { capturedOutput, givenInput } = await load('@undercroft/platform-x86');
  const { nodeHost } = await load('@undercroft/platform-x86/node');
  const [stdout, stderr] = [capturedOutput(), capturedOutput()];
  const status = await main(args, { ...nodeHost({ env: ENV }), stdin: givenInput(stdin), stdout, stderr });
  return { status, stdout: stdout.text(), stderr: stderr.text() };
}

/** Runs the built command of the checkout at `root`. */
function spawnCommand(root, args) {
  const bin = join(root, 'packages/cli/bin/undercroft.js');
  return spawnSync(process.execPath, [bin, ...args], { encoding: 'utf8', input: '' });
}

/** A program's runs, each with a name that is unique in its release. A run may be given as its one argument. */
export function runsOf({ name, runs = [] }) {
  return runs
    .map((run) => (typeof run === 'string' ? { args: [run] } : run))
    .map(({ args = [], stdin }) => ({ title: [name, ...args].join(' '), args, stdin }));
}

/** Builds one of a release's programs, in a copy of its sources. */
export function compileProgram(load, { folder }, { cc }, output) {
  return inCopyOf([join(folder, 'sources')], () => runCommand(load, ['cc', ...cc.split(' '), '-o', output]));
}

/** What is promised of a run: its status and output, and where a report points. A report's wording may improve. */
export async function runProgram(load, { folder }, wasm, { args, stdin }) {
  const line = ['run', '--net', wasm, '--', ...args];
  const { status, stdout, stderr } = await inCopyOf([join(folder, 'stored')], () => runCommand(load, line, stdin));
  const places = [...stderr.matchAll(/\bat (\w+ \(\S+\.c:\d+\))/g)].map(([, place]) => place);
  return { status, stdout: stdout.replace(/0x[\da-f]{6,8}\b/gi, 'ADDRESS'), complains: stderr !== '', places };
}

/** What is promised of a command line: its status, and the shape of any JSON that it prints. */
export function tryCommandLine(root, load, { folder }, line) {
  return inCopyOf([join(folder, 'sources'), join(folder, 'programs')], async () => {
    const args = line.split(' ');
    // A user's module is loaded by Node's own loader.
    const { status, stdout } = line.includes('.mjs') ? spawnCommand(root, args) : await runCommand(load, args);
    return args.includes('--json') ? { status, fields: [...new Set(fieldsOf(JSON.parse(stdout)))] } : { status };
  });
}

function fieldsOf(value, path = '') {
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, `${path}[]`));
  if (Object(value) !== value) return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([name, item]) => fieldsOf(item, `${path}.${name}`));
}

/** The options that each command's `--help` lists, with `=` after one that takes a value. */
export async function listOptions(load) {
  const help = async (...command) => (await runCommand(load, [...command, '--help'])).stdout;
  const options = {};
  for (const [, command] of /^commands:\n((?: .*\n)+)/m.exec(await help())[1].matchAll(/^ {2}(\S+)/gm)) {
    const rows = [...(await help(command)).matchAll(/^ {2,6}((?:-[\w-]+, )*-[\w-]+)([ =][A-Z])?/gm)];
    // The help may spell a long option with one dash, as gcc does `-std=`.
    const spell = (name, value) => name.replace(/^-(?=\w\w)/, '--') + (value ? '=' : '');
    options[command] = rows.flatMap(([, names, value]) => names.split(', ').map((name) => spell(name, value)));
  }
  return options;
}
