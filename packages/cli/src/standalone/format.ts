// A standalone program is a shell script and a JavaScript program at once:
//
//   #!/bin/sh
//   ':' // Undercroft standalone program, format 1
//   ':' //; exec node -e '…' -- "$0" "$@"       runs the next line, whatever the file's name or a package.json says
//   ;(…)();                                     the boot code, which reads the rest
//   /* CRC-32 of all that follows this line, in hexadecimal
//   {"plugins":[…],"runtimeBytes":N}
//   the runtime, then the module*/
//
// Inside the comment a NUL is put after each `*` that stands before `/` or NUL. Nothing else is encoded, since build
// systems search a program for its strings.

const VERSION = 1;
const MARK = /^#!\/bin\/sh\n':' \/\/ Undercroft standalone program, format (\d+)\n/;
const MARK_BYTES = 80;
const LINES_BEFORE_COMMENT = 4;
const END = '*/\n';

/** It leaves the file's bytes in a global variable. Node spoils a name that is not UTF-8, but Linux keeps it. */
const SHELL_START = /* @__PURE__ */ [
  'const fs=require("fs"),[,name]=process.argv,',
  'words=name.includes("\\ufffd")&&fs.readFileSync("/proc/self/cmdline","latin1").split("\\0");',
  'undercroftFile=fs.readFileSync(words?Buffer.from(words[words.indexOf("--")+1],"latin1"):name);',
  'const line=undercroftFile.toString("latin1",0,2e4).split("\\n",5);',
  'if(line[4])eval(line[3]);else console.error(name+": the program is damaged: it is cut short"),process.exitCode=65',
].join('');

/** What a standalone program holds. */
export interface Standalone {
  /** The body of a CommonJS module, with the libraries, that exports `run`. */
  readonly runtime: string;
  readonly wasm: Uint8Array;
  /** The names of the plugins that `--plugin` put into the runtime. */
  readonly plugins: readonly string[];
}

/** Says why a standalone program cannot be read. */
export class FormatError extends Error {}

/** The whole file. `boot` is one line of ASCII. */
export function writeStandalone(boot: string, { runtime, wasm, plugins }: Standalone): Buffer {
  const contents = JSON.stringify({ plugins, runtimeBytes: Buffer.byteLength(runtime) });
  const payload = Buffer.concat([Buffer.from(`${contents}\n${runtime}`), wasm]);
  const comment = Buffer.concat([...guarded(payload), Buffer.from(END)]);
  const lines = [
    '#!/bin/sh',
    `':' // Undercroft standalone program, format ${VERSION}`,
    `':' //; exec node -e '{${SHELL_START}}' -- "$0" "$@"`,
    `;${boot}`,
    `/* ${checksum(comment)}`,
  ];
  return Buffer.concat([Buffer.from(`${lines.join('\n')}\n`), comment]);
}

/** Whether a file that starts with `bytes` is a standalone program. */
export function isStandalone(bytes: Buffer): boolean {
  return MARK.test(bytes.toString('latin1', 0, MARK_BYTES));
}

/** Takes a standalone program apart, or throws a `FormatError`. */
export function readStandalone(file: Buffer): Standalone {
  const version = Number(MARK.exec(file.toString('latin1', 0, MARK_BYTES))?.[1]);
  if (version > VERSION) throw new FormatError(`the program has format ${version}, which needs a later Undercroft`);
  const afterLine = (at: number): number => file.indexOf('\n', at) + 1 || file.length;
  let heading = 0;
  for (let i = 0; i < LINES_BEFORE_COMMENT; i++) heading = afterLine(heading);
  const comment = file.subarray(afterLine(heading));
  const isWhole = file.toString('latin1', heading, afterLine(heading)) === `/* ${checksum(comment)}\n`;
  if (!isWhole || comment.length === 0)
    throw new FormatError('the program is damaged: it is cut short, or was changed, perhaps by being copied as text');

  const payload = Buffer.concat([...unguarded(comment.subarray(0, -END.length))]);
  const start = payload.indexOf('\n') + 1;
  const contents = JSON.parse(payload.toString('utf8', 0, start)) as { plugins: string[]; runtimeBytes: number };
  const end = start + contents.runtimeBytes;
  return { runtime: payload.toString('utf8', start, end), wasm: payload.subarray(end), plugins: contents.plugins };
}

/** Every `undercroft run` loads this module, and few need zlib. */
function checksum(bytes: Buffer): string {
  return process.getBuiltinModule('node:zlib').crc32(bytes).toString(16);
}

function* guarded(bytes: Buffer): Generator<Buffer> {
  const nul = Buffer.alloc(1);
  let from = 0;
  for (let next = bytes.indexOf('*') + 1; next > 0; next = bytes.indexOf('*', next) + 1) {
    if (bytes[next] !== 0 && bytes[next] !== '/'.charCodeAt(0)) continue;
    yield* [bytes.subarray(from, next), nul];
    from = next;
  }
  yield bytes.subarray(from);
}

function* unguarded(bytes: Buffer): Generator<Buffer> {
  let from = 0;
  for (let star = bytes.indexOf('*\0'); star >= 0; star = bytes.indexOf('*\0', from)) {
    yield bytes.subarray(from, star + 1);
    from = star + 2;
  }
  yield bytes.subarray(from);
}
