import * as flags from '../linux/flags.js';

type Decoder = (word: number) => string | undefined;

/** The constants that start with `prefix`, without those that are masks or a flag's absence. */
function family(prefix: string): [string, number][] {
  return Object.entries(flags).filter(([name]) => name.startsWith(prefix) && !/ACCMODE|_OK$/.test(name));
}

function oneOf(prefix: string): Decoder {
  return (word) => family(prefix).find(([, value]) => value === word)?.[0];
}

function anyOf(prefix: string): Decoder {
  return (word) => {
    const set = family(prefix).filter(([, value]) => value !== 0 && (word & value) === value);
    const rest = set.reduce((left, [, value]) => left & ~value, word) >>> 0;
    const names = [...set.map(([name]) => name), ...(rest === 0 ? [] : [`0x${rest.toString(16)}`])];
    return names.join('|') || oneOf(prefix)(0);
  };
}

function openFlags(word: number): string | undefined {
  const names = anyOf('O_')(word);
  return word !== 0 && (word & flags.O_ACCMODE) === flags.O_RDONLY ? `O_RDONLY|${names}` : names;
}

/** By call and position, the arguments that read better as names. */
const DECODERS: Readonly<Record<string, Decoder | undefined>> = {
  'open 1': openFlags,
  'lseek 2': oneOf('SEEK_'),
  '_llseek 4': oneOf('SEEK_'),
  'fcntl64 1': oneOf('F_'),
  'ioctl 1': oneOf('T'),
  'mmap2 2': anyOf('PROT_'),
  'mmap2 3': anyOf('MAP_'),
  'clock_gettime 0': oneOf('CLOCK_'),
  'clock_gettime64 0': oneOf('CLOCK_'),
  'ugetrlimit 0': oneOf('RLIMIT_'),
};

/** An argument as its constants, such as `O_WRONLY|O_CREAT`; `undefined` where it has none. */
export function symbolicArgument(call: string | undefined, position: number, word: number): string | undefined {
  return DECODERS[`${call} ${position}`]?.(word);
}
