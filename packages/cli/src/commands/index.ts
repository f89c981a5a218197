import type { kenv, stat } from '@undercroft/kcore';

/** A subcommand. Its module is a libk program, and is loaded only to be run, which keeps start-up short. */
export interface Command {
  readonly summary: string;
  load(): Promise<{ entry: (env: kenv) => stat | Promise<stat> }>;
}

/** The subcommands, in the order in which `--help` lists them. */
export const COMMANDS: Readonly<Record<string, Command>> = {
  compare: {
    summary: 'do the same work on a text through each library, and time it',
    load: () => import('./compare.js'),
  },
  run: {
    summary: 'run a C, WebAssembly or JavaScript program on the libraries',
    load: () => import('./run.js'),
  },
  cc: {
    summary: 'compile C to a .wasm file',
    load: () => import('./cc.js'),
  },
  doc: {
    summary: "print a function's signature and description",
    load: () => import('./doc.js'),
  },
};
