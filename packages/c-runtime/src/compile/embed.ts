import { CompileError } from '../errors.js';
import { NO_FACTS, writeObject } from '../object/object-file.js';
import type { Context } from './context.js';

/** An object that defines `name` as `bytes` and a NUL, and `name_size` as their number without it. */
export async function embedBytes(context: Context, name: string, bytes: Uint8Array): Promise<Uint8Array> {
  if (!/^[A-Za-z_]\w*$/.test(name)) throw new CompileError(`error: '${name}' is not a C name\n`);
  const variable = (symbol: string, size: number, ...contents: string[]): string[] => [
    ...[`.section .rodata.${symbol},"",@`, `.globl ${symbol}`, '.p2align 4', `${symbol}:`],
    ...[...contents, `.size ${symbol}, ${size}`],
  ];
  const lines = [
    ...variable(name, bytes.length + 1, '.incbin "/data"', '.int8 0'),
    // The upper half serves a program that declares it with 64 bits.
    ...variable(`${name}_size`, 8, `.int64 ${bytes.length}`),
  ];
  const object = await context.generate(['-c', '-x', 'assembler'], Buffer.from(`${lines.join('\n')}\n`), {
    '/data': bytes,
  });
  return writeObject(object.bytes, NO_FACTS);
}
