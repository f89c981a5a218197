// An object file is LLVM's, with one more custom section at its end: the format's version, the `Facts` as JSON, and the
// SHA-256 of all that comes before the hash.
import { createHash } from 'node:crypto';
import { CompileError } from '../errors.js';
import { Reader, Section, withCustomSection } from '../wasm/binary.js';

const SECTION = 'undercroft.object';
const VERSION = 1;
const DIGEST_BYTES = 32;

/** What the linker must know of an object, and its symbols do not tell. */
export interface Facts {
  readonly checked: boolean;
  readonly optimized: boolean;
  readonly debug: boolean;
  /** Whether it was compiled as C89, for which libc has other versions of some functions. */
  readonly oldDialect: boolean;
  /** The globals of the libraries whose headers it includes, and the functions at which they can start a program. */
  readonly variables: readonly string[];
  readonly entries: readonly string[];
  /** The size of each variable that other objects may define too, by name. */
  readonly tentative: Readonly<Record<string, number>>;
  /** The key of each `CallType` that a function's WebAssembly type hides, by the function's name. */
  readonly callTypes: Readonly<Record<string, string>>;
  /** The functions that the optimiser chose to call. They are libc's, even if the program has its own. */
  readonly implied: readonly string[];
}

/** An object, checked and taken apart. */
export interface ObjectFile {
  /** What to call it in messages. */
  readonly name: string;
  readonly facts: Facts;
  /** The part that LLVM made. */
  readonly wasm: Uint8Array;
}

/** The facts of code that was not compiled from C. */
export const NO_FACTS: Facts = {
  ...{ checked: false, optimized: false, debug: false, oldDialect: false },
  ...{ variables: [], entries: [], tentative: {}, callTypes: {}, implied: [] },
};

export function writeObject(wasm: Uint8Array, facts: Facts): Uint8Array {
  const contents = Buffer.concat([
    Uint8Array.of(VERSION),
    Buffer.from(JSON.stringify(facts)),
    new Uint8Array(DIGEST_BYTES),
  ]);
  const object = withCustomSection(wasm, SECTION, contents);
  object.set(digestOf(object), object.length - DIGEST_BYTES);
  return object;
}

/** Throws a `CompileError` for anything but a whole object of ours. */
export function readObject(name: string, bytes: Uint8Array): ObjectFile {
  const refuse = (reason: string): CompileError => new CompileError(`error: ${name}: ${reason}\n`);
  const start = Buffer.from(bytes.subarray(0, 4)).toString('latin1');
  if (start === '\x7fELF') throw refuse('it was compiled for another machine; compile it with undercroft cc');
  if (start !== '\0asm') throw refuse('not an object file or an archive');
  const mark = findMark(bytes);
  if (!mark) throw refuse('the object file is damaged, or undercroft cc -c did not make it');
  const version = mark.contents[0];
  if (version > VERSION) throw refuse(`the object file has format ${version}, which needs a later Undercroft`);
  if (!digestOf(bytes).equals(bytes.subarray(-DIGEST_BYTES))) throw refuse('the object file is damaged');
  const facts = JSON.parse(Buffer.from(mark.contents.subarray(1, -DIGEST_BYTES)).toString()) as Facts;
  return { name, facts, wasm: bytes.subarray(0, mark.start) };
}

function findMark(bytes: Uint8Array): { start: number; contents: Uint8Array } | undefined {
  try {
    for (const reader = new Reader(bytes, 8); !reader.done;) {
      const [start, id, part] = [reader.at, reader.byte(), reader.part()];
      if (id === Section.custom && part.name() === SECTION) return { start, contents: part.rest() };
    }
  } catch {
    // It ends too soon.
  }
  return undefined;
}

function digestOf(object: Uint8Array): Buffer {
  return createHash('sha256').update(object.subarray(0, -DIGEST_BYTES)).digest();
}
