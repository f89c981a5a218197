import { fileURLToPath } from 'node:url';
import { manifest, ownFile } from '../own-files.js';
import { anyOf } from './flag-kinds.js';

/** Known beforehand, so that a question does not load the compiler. */
const CLANG_VERSION = '22.1.0';
const TARGET = 'wasm32-unknown-wasip1';

const HELP = `usage: undercroft cc [options] FILE...

Compiles and links C, as gcc does. A FILE is C source, an object or an archive; - is standard input, and @FILE holds
more arguments.

options:
  -o, --output FILE       where to write it. A .wasm name gives a module for undercroft run, and any other an
                          executable. The default is both a.wasm and a.out
  -c, -S, -E              stop at an object, at assembly, or after preprocessing
  -I, --include DIR       look here for headers; also -isystem, -iquote, -idirafter, -include FILE
  -D, --define MACRO      NAME, or NAME=VALUE
  -U, --undefine MACRO    remove a macro
  -O, --optimize LEVEL    as in -O2; the default is 0
  -g, --debug             give files and lines in reports
  -std=DIALECT            as in -std=gnu89, for old code
  -W, --warn WARNING      as in -Wall or -Werror
  -w, --no-warnings       hide warnings
  -x LANGUAGE             take the files that follow as c, cpp-output or assembler
  -M, -MM, -MD, -MMD      write rules for make; also -MF, -MT, -MQ, -MP, -MG
  -L DIR, -l NAME         link libNAME.a
  --checked               make a program that reports memory bugs and leaks
  --standalone            make one file that needs only Node, with the libraries that it uses inside
  --embed NAME=FILE       link a file's bytes in as NAME and NAME_size
  --plugin PATH           add a plugin's headers
  --print-cmake-toolchain print the path of the toolchain file for CMake
  -h, --help              print this
  --version               print the version; also -dumpversion, -dumpmachine

It takes most other flags of gcc too, and names any that it cannot honour.
`;

/** Whether `flag` asks a question, in place of a build. */
export const isQuery = anyOf(String.raw`
  -h --help --version -dump(full)?version -dumpmachine --print-cmake-toolchain
  --?print-(search-dirs|multiarch|multi-(os-)?directory|(prog|file)-name=.+)
`);

/** What `cc` prints for a flag that `isQuery`. */
export function answer(flag: string): string {
  if (flag === '-h' || flag === '--help') return HELP;
  if (flag === '--version')
    return `undercroft cc ${manifest().version}\nclang version ${CLANG_VERSION}\nTarget: ${TARGET}\n`;
  if (flag === '--print-cmake-toolchain') return `${fileURLToPath(ownFile('cmake/undercroft.cmake'))}\n`;
  if (flag.endsWith('version') && flag.startsWith('-dump')) return `${CLANG_VERSION}\n`;
  // As gcc does for a file that it does not have, it gives the name back.
  if (flag.includes('=')) return `${flag.slice(flag.indexOf('=') + 1)}\n`;
  if (flag.endsWith('search-dirs')) return 'programs: =\nlibraries: =\n';
  return flag.endsWith('directory') ? '.\n' : `${TARGET}\n`;
}
