import { createHash } from 'node:crypto';
import { CALL_PATH, ORIGIN_FRAMES } from '../conventions.js';
import type { Unit } from './unit.js';

/** After `ORIGIN_FRAMES` calls, a call has been shifted out of the 64 bits. */
const SHIFT = Math.ceil(64 / ORIGIN_FRAMES);

const store = (value: string): string => `  store volatile i64 ${value}, ptr @${CALL_PATH}, !nosanitize !{}`;

/**
 * Has the program keep a hash of its innermost calls in one variable. A stack trace costs a hundred times what `malloc`
 * does, so checked mode takes one for each hash, not for each block.
 */
export function recordCallPaths(unit: Unit): void {
  // Two files of a program may well have one name, but not one text.
  const name = createHash('sha256').update(unit.text).digest('hex');
  let count = 0;
  unit.text = unit.text.replace(/^(define [^\n]*\{\n(?:\w+:\n)?)(.*?)^\}$/gms, (whole, head: string, body: string) => {
    const marked = body.replace(/^ {2}(?:%\S+ = )?(?:tail |notail )?call (?![^(\n]*@llvm\.)/gm, (call) => {
      const site = createHash('sha256').update(`${name}:${++count}`).digest().readBigInt64LE();
      return [`  %path.${count} = xor i64 %path.shifted, ${site}`, store(`%path.${count}`), call].join('\n');
    });
    if (marked === body) return whole;
    return [
      `${head}  %path.entry = load volatile i64, ptr @${CALL_PATH}, !nosanitize !{}`,
      `  %path.shifted = shl i64 %path.entry, ${SHIFT}`,
      // For the sake of a caller in libc, which may go on to call back again or to allocate.
      `${marked.replace(/(?<!musttail .*\n)^ {2}ret /gm, (ret) => `${store('%path.entry')}\n${ret}`)}}`,
    ].join('\n');
  });
  unit.append([`@${CALL_PATH} = external global i64`]);
}
