import * as flags from '../linux/flags.js';

type Decoder = (word: number) => string | undefined;

/** The constants that start with `prefix`, without those that are masks or a flag's absence. */
function family(prefix: string, wanted = /./): [string, number][] {
  const isMember = (name: string): boolean =>
    name.startsWith(prefix) && wanted.test(name) && !/ACCMODE|_OK$/.test(name);
  return Object.entries(flags).filter(([name]) => isMember(name));
}

function oneOf(prefix: string, wanted?: RegExp): Decoder {
  return (word) => family(prefix, wanted).find(([, value]) => value === word)?.[0];
}

function anyOf(prefix: string, wanted?: RegExp): Decoder {
  return (word) => {
    const set = family(prefix, wanted).filter(([, value]) => value !== 0 && (word & value) === value);
    const rest = set.reduce((left, [, value]) => left & ~value, word) >>> 0;
    const names = [...set.map(([name]) => name), ...(rest === 0 ? [] : [`0x${rest.toString(16)}`])];
    return names.join('|') || oneOf(prefix, wanted)(0);
  };
}

function openFlags(word: number): string | undefined {
  const names = anyOf('O_')(word);
  return word !== 0 && (word & flags.O_ACCMODE) === flags.O_RDONLY ? `O_RDONLY|${names}` : names;
}

const folder: Decoder = (word) => ((word | 0) === flags.AT_FDCWD ? 'AT_FDCWD' : undefined);

/** Two of the `AT_…` flags share a value, so each call says which it takes. */
const lookupFlags = anyOf('AT_', /SYMLINK|EMPTY/);

/** By call and position, the arguments that read better as names. */
const DECODERS: Readonly<Record<string, Decoder | undefined>> = {
  'open 1': openFlags,
  'lseek 2': oneOf('SEEK_'),
  '_llseek 4': oneOf('SEEK_'),
  'fcntl64 1': oneOf('F_'),
  'openat 2': openFlags,
  'unlinkat 2': anyOf('AT_', /REMOVEDIR/),
  'statx 2': lookupFlags,
  'fstatat64 3': lookupFlags,
  'utimensat_time64 3': lookupFlags,
  'ioctl 1': oneOf('', /^(TC|TIOC|FION)/),
  'msync 2': anyOf('MS_'),
  'mprotect 2': anyOf('PROT_'),
  'mmap2 2': anyOf('PROT_'),
  'mmap2 3': anyOf('MAP_'),
  'clock_gettime 0': oneOf('CLOCK_'),
  'clock_gettime64 0': oneOf('CLOCK_'),
  'ugetrlimit 0': oneOf('RLIMIT_'),
};

/** An argument as its constants, such as `O_WRONLY|O_CREAT`; `undefined` where it has none. */
export function symbolicArgument(call: string, position: number, word: number): string | undefined {
  const takesFolders = /at(2|64|_time64)?$|^statx$/.test(call) && !/^[fl]?stat64$/.test(call);
  return DECODERS[`${call} ${position}`]?.(word) ?? (takesFolders ? folder(word) : undefined);
}
