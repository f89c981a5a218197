import type { LazyLibrary } from '@undercroft/c-runtime';

const library = (
  name: string,
  headers: readonly string[],
  load: () => Promise<{ abi: Awaited<ReturnType<LazyLibrary['load']>> }>,
): LazyLibrary => ({ name, headers, load: async () => (await load()).abi });

/** What to import for the table of one of `LIBRARIES`. */
export function tableSpecifier({ name }: LazyLibrary): string {
  return `@undercroft/${name === 'lilium' ? 'lilium-base' : name}/abi`;
}

/** Our own libraries. Their headers are listed here so that a program loads only those that it includes. */
export const LIBRARIES: readonly LazyLibrary[] = [
  library('cportlib', ['cportlib.h'], () => import('@undercroft/cportlib/abi')),
  library('csc', ['libcsc.h', 'libcsc_debug.h'], () => import('@undercroft/csc/abi')),
  library('keykos', ['sstring.h', 'lli.h', 'cvt.h', 'cdebug.h'], () => import('@undercroft/keykos/abi')),
  library('kcore', ['k/core.h', 'k/type.h', 'k/def.h', 'k/magic.h', 'k/io.h'], () => import('@undercroft/kcore/abi')),
  library('kmem', ['k/mem.h'], () => import('@undercroft/kmem/abi')),
  library('kstr', ['k/str.h'], () => import('@undercroft/kstr/abi')),
  library('kcli', ['k/cli.h'], () => import('@undercroft/kcli/abi')),
  library('lilium', ['lilium/base.h'], () => import('@undercroft/lilium-base/abi')),
];
