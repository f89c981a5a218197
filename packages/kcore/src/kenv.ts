import { type Platform, type Ptr, type Str, utf8Length } from '@undercroft/platform-x86';
import type { sz } from './integers.js';
import { type kiochan, kiofd } from './io/channel.js';
import { kmkind_none, type kstr, kvarLayout } from './structs.js';

/** What a program is started with. */
export interface kenv {
  /** Standard input and output. */
  readonly std: kiochan;
  /** Standard error, for sending only. */
  readonly err: kiochan;
  /** How many arguments there are, the program's name included. */
  readonly argc: sz;
  /** The arguments, as C strings with a NULL after the last. */
  readonly argv: Ptr;
  /** The same arguments as JavaScript text. */
  readonly args: readonly string[];
  /** The environment: an array of `kvar` that ends in a zeroed one. */
  readonly vars: Ptr;
  /** The earlier name of `vars`. */
  readonly env: Ptr;
  /** The platform that the program runs on. TypeScript only. */
  readonly platform: Platform;
}

/** Environment variables by name. */
export type Variables = Readonly<Record<string, string | undefined>>;

/** Builds a `kenv` in one block from `allocZeroed`, which starts at `argv`; `undefined` if that gives NULL. */
export function createEnv(
  platform: Platform,
  args: readonly string[],
  variables: Variables,
  allocZeroed: (size: number) => Ptr,
): kenv | undefined {
  const { memory } = platform;
  const pairs = Object.entries(variables).filter(([, value]) => value !== undefined);
  const entries = pairs.map(([name, value]) => `${name}=${value}`);
  // Each name is stored again by itself, so that it too ends in a NUL.
  const texts = [...args, ...entries, ...pairs.map(([name]) => name)];
  const argvBytes = (args.length + 1) * 4;
  const tableBytes = argvBytes + (pairs.length + 1) * kvarLayout.size;
  const size = texts.reduce((sum, text) => sum + utf8Length(text) + 1, tableBytes);
  const argv = allocZeroed(size);
  if (argv === 0) return undefined;

  let next = argv + tableBytes;
  function store(text: string): kstr {
    const ref = next;
    const length = memory.writeString(ref, text);
    next += length + 1;
    return borrowed(ref, length);
  }

  const vars = argv + argvBytes;
  args.forEach((arg, i) => memory.setU32(argv + i * 4, store(arg).ptr.ref));
  entries.forEach((text, i) => {
    const [entry, name] = [store(text), store(pairs[i][0])];
    const val = borrowed(entry.ptr.ref + name.size + 1, entry.size - name.size - 1);
    kvarLayout.write(memory, vars + i * kvarLayout.size, { name, val, platform: entry.ptr.ref });
  });
  return { std: kiofd(0, 1), err: kiofd(-1, 2), argc: args.length, argv, args, vars, env: vars, platform };
}

/** The value of the variable called `name` in the list at `vars`, or NULL. */
export function findVariable({ memory }: Platform, vars: Ptr, name: Str): Ptr {
  const wanted = memory.readString(name);
  for (let at = vars; ; at += kvarLayout.size) {
    const variable = kvarLayout.read(memory, at);
    if (variable.platform === 0) return 0;
    if (memory.readString(variable.name.ptr.ref) === wanted) return variable.val.ptr.ref;
  }
}

function borrowed(ref: Ptr, size: number): kstr {
  return { size, ptr: { kind: kmkind_none, ref, cell: 0 } };
}
