// wasi-libc comes compiled, with WASI's errno values in its code. This puts Linux's in their place.
import { editCode, readCode } from './edit-code.js';
import { Reader, Relocatable, wasiErrnoToLinux } from './project.js';

const [LOAD, STORE, CONST] = [0x28, 0x36, 0x41];
const ADDRESS_BYTES = 5;

/** The one kind of relocation whose index is no symbol's. */
const TYPE_RELOCATION = 6;

/** `psignal` puts back a value that it saved, and `libc/src/text/iconv.c` corrects what `iconv` stores. */
const MAY_STORE_VARIABLES = ['psignal', 'iconv'];

/**
 * `errno = EINVAL` is always `i32.const 0; i32.const 28; i32.store errno`, and a comparison is `i32.load errno;
 * i32.const 28`. Any other store stops the build, so a new version of wasi-libc cannot bring in a wrong value.
 */
export function renumberErrno(member, object) {
  const file = new Relocatable(object);
  const errno = file.indexOf(file.symbols.find(({ name }) => name === 'errno'));
  if (errno < 0) return object;
  const { code, relocations } = readCode(object);
  const constants = relocations
    .filter(({ type, symbol }) => symbol === errno && type !== TYPE_RELOCATION)
    .flatMap(({ offset }) => {
      // The alignment lies between the instruction and its address.
      const instruction = offset - 2;
      if (code[instruction] === LOAD) return code[offset + ADDRESS_BYTES] === CONST ? offset + ADDRESS_BYTES + 1 : [];
      const value = [instruction - 1, instruction - 2].find(
        (at) => code[at - 3] === CONST && code[at - 2] === 0 && code[at - 1] === CONST,
      );
      if (code[instruction] === STORE && value) return value;
      if (MAY_STORE_VARIABLES.includes(member)) return [];
      throw new Error(`wasi-libc's ${member} uses errno in a way that cannot be renumbered: write it in libc/src`);
    });
  const edits = constants.map((offset) => {
    const reader = new Reader(code, offset);
    const value = wasiErrnoToLinux(reader.signed());
    return { offset, size: reader.at - offset, bytes: [(value & 127) | 128, value >> 7] };
  });
  return editCode(object, edits);
}
