import { type CProgram, type CWorkload, emscriptenC, nativeC, ourC, stockC } from '../programs/c-contenders.js';
import type { Race } from '../race.js';
import { NEEDLES } from './searching.js';
import { realText } from './texts.js';

const PROGRAM: CProgram = { sources: ['strings.c'] };

/** As in `strings.c`. */
const PASSES = 4;

interface Job extends Pick<Race, 'name' | 'title' | 'unit' | 'method'> {
  readonly args: readonly string[];
  /** What one pass over the text gives, and how many units it does. */
  readonly model: (text: string) => { answer: number; operations: number };
}

function cRace({ args, model, ...about }: Job): Race<CWorkload> {
  return {
    ...about,
    fixedSize: true,
    rounds: 5,
    workloads() {
      const stdin = realText(1);
      const { answer, operations } = model(stdin);
      return [{ args, stdin, answer: answer * PASSES, operations: operations * PASSES }];
    },
    ours: ourC(PROGRAM),
    peers: [
      stockC(PROGRAM),
      emscriptenC(PROGRAM),
      {
        ...nativeC(PROGRAM),
        advantage:
          "glibc uses the processor's widest vectors, where WebAssembly's have 128 bits, and its calls cost less.",
      },
      {
        ...ourC({ ...PROGRAM, flags: ['-DWITH_CPORTLIB'] }, 'ours with cportlib.h'),
        advantage: "cportlib's functions are the same kernels, and C calls them with no function of libc in between.",
      },
    ],
  };
}

function occurrences(text: string, part: string): number {
  return text.split(part).length - 1;
}

function wordsOf(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}

/** C programs that do little but call the string functions. */
export const cStringRaces: readonly Race<CWorkload>[] = [
  cRace({
    name: 'c-lines',
    title: 'Counting lines with strchr',
    unit: 'KiB',
    args: ['lines'],
    model: (text) => ({ answer: occurrences(text, '\n'), operations: text.length / 1024 }),
  }),
  cRace({
    name: 'c-search',
    title: 'Substring search with strstr, for ten needles',
    unit: 'KiB',
    args: ['search', ...NEEDLES],
    model: (text) => ({
      answer: NEEDLES.reduce((sum, needle) => sum + occurrences(text, needle), 0),
      operations: (NEEDLES.length * text.length) / 1024,
    }),
  }),
  cRace({
    name: 'c-tokens',
    title: 'Tokenising with strtok',
    unit: 'KiB',
    args: ['tokens'],
    model: (text) => ({ answer: wordsOf(text).length, operations: text.length / 1024 }),
  }),
  cRace({
    name: 'c-short-strings',
    title: 'strcpy, strlen, strchr and strcmp of each word',
    unit: 'word',
    args: ['short'],
    model(text) {
      const words = wordsOf(text);
      const scoreOf = (word: string, before: string): number =>
        word.length + Number(word.includes('e')) + Number(word > before) + Number(word.startsWith('t'));
      return {
        answer: words.slice(1).reduce((sum, word, i) => sum + scoreOf(word, words[i]), 0),
        operations: words.length,
      };
    },
  }),
];
