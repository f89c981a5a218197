// The names of what `cc` writes, as gcc chooses them.
import { parse } from 'node:path';
import { kbad_create, kbad_usage } from '@undercroft/kcore';
import { CommandError } from '../command-error.js';
import { checkOutput } from '../output-file.js';
import { type Source, STDIN } from './inputs.js';
import type { Request } from './request.js';

/** As a path to write to, standard output. */
export const STDOUT = '-';

/** Where a file's own product goes. Where it has none, or it goes into a program, this is nothing. */
export function productPath({ stage, output }: Request, source: Source): string | undefined {
  if (stage === 'preprocessed') return output ?? STDOUT;
  if (stage === 'assembly' || stage === 'object') return output ?? stemOf(source) + (stage === 'object' ? '.o' : '.s');
  return undefined;
}

/** Where a program goes. */
export function programPaths({ stage, output, standalone }: Request): string[] {
  if (stage !== 'program') return [];
  if (standalone) return [output ?? 'a.out'];
  return output === undefined ? ['a.wasm', 'a.out'] : [output];
}

/** Where a file's rules for make go, and the flags that make them. */
export function rulesOf(
  request: Request,
  source: Source,
  count: number,
): { path: string; flags: string[] } | undefined {
  const { stage, output, ruleFlags, rulesFile } = request;
  if (!ruleFlags.some((flag) => /^-MM?D?$/.test(flag))) {
    if (ruleFlags.length === 0 && rulesFile === undefined) return undefined;
    throw new CommandError(kbad_usage, `${ruleFlags[0] ?? '-MF'} needs -M, -MM, -MD or -MMD`);
  }
  const target = (stage === 'object' || stage === 'program' ? output : undefined) ?? `${stemOf(source)}.o`;
  const flags = ruleFlags.some((flag) => /^-M[TQ]/.test(flag)) ? ruleFlags : [...ruleFlags, `-MQ${target}`];
  const beside = output === undefined || count > 1 ? stemOf(source) : output.replace(/(?<=[^/])\.[^./]*$/, '');
  return { path: rulesFile ?? (stage === 'rules' ? (output ?? STDOUT) : `${beside}.d`), flags };
}

/** Refuses, before any time is spent, outputs that cannot be written or would lose a file. */
export function checkOutputs(request: Request, sources: readonly Source[], inputs: readonly string[]): void {
  const { stage, output, mapFile } = request;
  if (output !== undefined && sources.length > 1 && ['preprocessed', 'assembly', 'object'].includes(stage)) {
    throw new CommandError(kbad_usage, 'with -c, -S or -E, -o is for one file');
  }
  if (request.standalone && stage === 'program' && /\.wasm$/i.test(output ?? '')) {
    throw new CommandError(kbad_usage, `--standalone makes an executable, and ${output} is a module's name`);
  }
  const products = sources.flatMap((source) => productPath(request, source) ?? []).filter((path) => path !== STDOUT);
  const twice = products.find((path, i) => products.indexOf(path) < i);
  if (twice !== undefined) throw new CommandError(kbad_usage, `two of the files would both be compiled to ${twice}`);
  const rules = sources.flatMap((source) => rulesOf(request, source, sources.length)?.path ?? []);
  for (const path of [...products, ...programPaths(request), ...rules, ...(mapFile === undefined ? [] : [mapFile])]) {
    if (path === STDOUT) continue;
    checkOutput(path, inputs);
    // `cc -o *.c` would lose the first source file.
    if (/\.[ch]$/i.test(path) && stage !== 'preprocessed') {
      throw new CommandError(kbad_create, `cannot write ${path}: that is a C file's name`);
    }
  }
}

function stemOf({ file }: Source): string {
  return file === STDIN ? '-' : parse(file).name;
}
