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
    summary: 'compile and link C, as gcc does',
    load: () => import('./cc.js'),
  },
  ar: {
    summary: 'make or read an archive of objects',
    load: async () => (await import('./binary-tools.js')).binaryTool('ar'),
  },
  ranlib: {
    summary: "write an archive's index",
    load: async () => (await import('./binary-tools.js')).binaryTool('ranlib'),
  },
  nm: {
    summary: 'list the symbols of objects and archives',
    load: async () => (await import('./binary-tools.js')).binaryTool('nm'),
  },
  doc: {
    summary: "print a function's signature and description",
    load: () => import('./doc.js'),
  },
};
