import { cpSync, existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { releaseAt, releases } from '../support/releases.js';
import {
  compileProgram,
  inCopyOf,
  listOptions,
  runCommand,
  runProgram,
  runsOf,
  tryCommandLine,
} from '../support/runs.js';

/** Has the release build its programs and write its files, and gives what each program and command line then does. */
export async function recordRuns({ root, load }, folder) {
  if (!existsSync(join(folder, 'cases.json'))) inheritCases(root, folder);
  const release = releaseAt(folder);
  const { programs, commandLines } = release.read('cases.json');
  const wasmOf = (name) => join(folder, 'programs', `${name}.wasm`);
  for (const name of ['programs', 'stored']) mkdirSync(join(folder, name), { recursive: true });

  for (const program of programs.filter(({ runs }) => runs)) {
    mustSucceed(await compileProgram(load, release, program, wasmOf(program.name)));
  }
  await inCopyOf([], async (written) => {
    mustSucceed(await runCommand(load, ['run', wasmOf('stored'), '--', 'store']));
    cpSync(written, join(folder, 'stored'), { recursive: true });
  });

  const failed = [];
  const results = { runs: {}, commandLines: {}, options: await listOptions(load) };
  for (const program of programs) {
    for (const run of runsOf(program)) {
      const result = (results.runs[run.title] = await runProgram(load, release, wasmOf(program.name), run));
      if (result.stdout.includes('FAILED')) failed.push(`${run.title}: ${result.stdout}`);
    }
  }
  if (failed.length > 0) throw new Error(failed.join(''));
  for (const line of commandLines) results.commandLines[line] = await tryCommandLine(root, load, release, line);
  return results;
}

function mustSucceed({ status, stdout, stderr }) {
  if (status !== 0 || stdout.includes('FAILED')) throw new Error(stdout + stderr);
}

/** A new release starts from the cases of the one with the most, and from its own examples. */
function inheritCases(root, folder) {
  const size = (release) => JSON.stringify(release.read('cases.json')).length;
  const [fullest] = releases.filter(({ has }) => has('cases.json')).sort((a, b) => size(b) - size(a));
  for (const name of ['cases.json', 'sources'])
    cpSync(join(fullest.folder, name), join(folder, name), { recursive: true });
  cpSync(join(root, 'examples'), join(folder, 'sources/examples'), {
    recursive: true,
    filter: (path) => !/(node_modules|\.samples|\.json|\.test\.ts)$/.test(path),
  });
}
