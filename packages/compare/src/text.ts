import type { Platform, Ptr, Scratch } from '@undercroft/platform-x86';

/** The most words that a job holds at once, which bounds its memory whatever the size of the text. */
export const WORDS_PER_PASSAGE = 65_536;

/** What separates words. */
export const SEPARATORS = ' \t\r\n';

/** A text, or a passage of one, with the place of each word. */
export interface Text {
  /** UTF-8, with no NUL. */
  readonly bytes: Buffer;
  readonly starts: Uint32Array;
  readonly sizes: Uint32Array;
}

/** The files as one run of bytes, with `between` at each seam. */
export function joinFiles(files: readonly Buffer[], between = ''): Buffer {
  if (files.length === 1) return files[0];
  const seam = Buffer.from(between);
  return Buffer.concat(files.flatMap((file, i) => (i === 0 ? [file] : [seam, file])));
}

/** Cuts the text between words, into passages of at most `WORDS_PER_PASSAGE`. An empty text is one passage. */
export function* passagesOf(bytes: Buffer): Generator<Text> {
  let from = 0;
  do {
    const passage = indexWords(bytes.subarray(from), WORDS_PER_PASSAGE);
    from += passage.bytes.length;
    yield passage;
  } while (from < bytes.length);
}

/** Finds the first `limit` words. The result's bytes end where the next word would start. */
export function indexWords(bytes: Buffer, limit = Math.ceil(bytes.length / 2)): Text {
  const starts = new Uint32Array(limit);
  const sizes = new Uint32Array(limit);
  let count = 0;
  let at = 0;
  for (;;) {
    while (at < bytes.length && isSeparator(bytes[at])) at++;
    if (at === bytes.length || count === limit) break;
    starts[count] = at;
    while (at < bytes.length && !isSeparator(bytes[at])) at++;
    sizes[count] = at - starts[count];
    count++;
  }
  return { bytes: bytes.subarray(0, at), starts: starts.subarray(0, count), sizes: sizes.subarray(0, count) };
}

/** Copies bytes into the address space, as a C string. */
export function loadString({ memory }: Platform, scratch: Scratch, bytes: Buffer): Ptr {
  const ptr = scratch.alloc(bytes.length + 1);
  memory.writeBytes(ptr, bytes);
  return ptr;
}

/** Copies a text into the address space with a NUL after each word, so that each is a C string. */
export function loadWords(platform: Platform, scratch: Scratch, { bytes, starts, sizes }: Text): Ptr {
  const ptr = loadString(platform, scratch, bytes);
  for (let i = 0; i < starts.length; i++) platform.memory.setU8(ptr + starts[i] + sizes[i], 0);
  return ptr;
}

function isSeparator(byte: number): boolean {
  return byte === 0x20 || byte === 0x0a || byte === 0x09 || byte === 0x0d;
}
