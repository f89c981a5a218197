import type { LinkInputs } from '../compile/support.js';
import { sysroot } from '../llvm/bundle.js';
import { isArchive, readArchive } from '../object/archive.js';
import { Relocatable } from '../object/relocatable.js';
import type { CallType } from '../wasm/call-type.js';

/** A function of libc. */
export interface LibcFunction {
  /** Its WebAssembly type. */
  readonly type: CallType;
  /** All its names, of which a program's `name` section has one. */
  readonly aliases: readonly string[];
}

/** The functions in what is linked after the program's own objects, by name. */
export function libcFunctions({ args, files }: LinkInputs): Map<string, LibcFunction> {
  const folders = args.filter((arg) => arg.startsWith('-L')).map((arg) => arg.slice(2));
  const paths = args.flatMap((arg) =>
    arg.startsWith('-l') ? folders.map((dir) => `${dir}/lib${arg.slice(2)}.a`) : arg,
  );
  const functions = new Map<string, LibcFunction>();
  for (const path of paths) {
    const bytes = path.startsWith('/usr/') ? sysroot(path.slice('/usr'.length))?.bytes : files[path];
    if (!bytes) continue;
    for (const member of isArchive(bytes) ? readArchive(path, bytes) : [{ bytes }]) {
      const symbols = new Relocatable(member.bytes as Uint8Array).symbols.filter(({ defined }) => defined);
      for (const { name, type, index, local } of symbols) {
        if (!type || local || functions.has(name)) continue;
        functions.set(name, {
          type,
          aliases: symbols.filter((other) => other.index === index).map((alias) => alias.name),
        });
      }
    }
  }
  return functions;
}
