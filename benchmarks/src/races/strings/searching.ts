import { cportlib } from '@undercroft/cportlib';
import { byteKernels } from '@undercroft/platform-x86';
import type { Race } from '../race.js';
import type { Arena, Text } from './arena.js';
import { realText } from './texts.js';

/** From very common to absent. */
export const NEEDLES = [
  'the',
  'is a',
  'string',
  'memory',
  'platform',
  'allocat',
  'WebAssembly',
  'returns the',
  'Sherlock Holmes',
  'in the rest of the sentence',
];

const SEPARATORS = ' \t\r\n';
const PUNCTUATION = '.,;:!?\n';

function withAnswer(text: string, answer: number): Text {
  return { text, operations: text.length / 1024, answer };
}

/** Counts the occurrences of each needle. */
export function substringSearch(arena: Arena): Race<Text & { label: string }> {
  return {
    name: 'search',
    method: 'The needles of the substring races run from `the` to phrases that are absent.',
    title: 'Substring search in 256 KiB of real text, mean of ten needles',
    unit: 'KiB',
    workloads(scale) {
      const text = realText(scale);
      return NEEDLES.map((label) => ({ ...withAnswer(text, text.split(label).length - 1), label }));
    },
    ours: {
      name: 'kernels.search',
      prepare({ text, label }) {
        const { heap } = arena.platform;
        const kernels = arena.platform.use(byteKernels);
        const [start, needle] = [heap.allocString(text), heap.allocString(label)];
        const end = start + text.length;
        return () => {
          for (let count = 0, at = start; ; count++) {
            const offset = kernels.search(at, end - at, needle, label.length);
            if (offset < 0) return count;
            at += offset + label.length;
          }
        };
      },
    },
    peers: [
      {
        name: 'Buffer.indexOf',
        prepare({ text, label }) {
          const [bytes, needle] = [Buffer.from(text), Buffer.from(label)];
          return () => {
            let count = 0;
            for (let at = bytes.indexOf(needle); at >= 0; at = bytes.indexOf(needle, at + needle.length)) count++;
            return count;
          };
        },
      },
      {
        name: 'strstr (wasi-libc)',
        prepare({ text, label }) {
          const { libc } = arena;
          const [{ strstr }, start, needle] = [libc.c, libc.allocString(text), libc.allocString(label)];
          return () => {
            let count = 0;
            for (let at = strstr(start, needle); at !== 0; at = strstr(at + label.length, needle)) count++;
            return count;
          };
        },
      },
    ],
  };
}

/** Counts punctuation marks, scanning from each to the next. */
export function setScan(arena: Arena): Race<Text> {
  return {
    name: 'set-scan',
    title: 'Set scans: from one punctuation mark to the next',
    unit: 'KiB',
    workloads(scale) {
      const text = `${realText(scale)}.`;
      return [withAnswer(text, [...text].filter((character) => PUNCTUATION.includes(character)).length)];
    },
    ours: {
      name: 'cportlib strcspn',
      prepare({ text }) {
        const [c, { heap }] = [arena.platform.use(cportlib), arena.platform];
        const [start, set] = [heap.allocString(text), heap.allocString(PUNCTUATION)];
        return () => {
          let count = 0;
          for (let at = start; at < start + text.length; at += c.strcspn(at, set) + 1) count++;
          return count;
        };
      },
    },
    peers: [
      {
        name: 'strcspn (wasi-libc)',
        prepare({ text }) {
          const { libc } = arena;
          const [{ strcspn }, start, set] = [libc.c, libc.allocString(text), libc.allocString(PUNCTUATION)];
          return () => {
            let count = 0;
            for (let at = start; at < start + text.length; at += strcspn(at, set) + 1) count++;
            return count;
          };
        },
      },
    ],
  };
}

/** Counts words. `strtok` writes into its text, so its runs include making a fresh copy. */
export function tokenizing(arena: Arena): Race<Text> {
  return {
    name: 'tokenize',
    title: 'Tokenising: the words of 256 KiB',
    unit: 'KiB',
    workloads(scale) {
      const text = realText(scale).trim();
      return [withAnswer(text, text.match(/\S+/g)?.length ?? 0)];
    },
    ours: {
      name: 'cportlib strtok',
      prepare({ text }) {
        const [c, { heap, memory }] = [arena.platform.use(cportlib), arena.platform];
        const [original, copy, set] = [text, text, SEPARATORS].map((string) => heap.allocString(string));
        return () => {
          memory.copy(copy, original, text.length);
          let count = 0;
          for (let word = c.strtok(copy, set); word !== 0; word = c.strtok(0, set)) count++;
          return count;
        };
      },
    },
    peers: [
      {
        name: 'strtok (wasi-libc)',
        advantage: 'Words are short, so the time is that of the call from JavaScript. Ours also checks its pointers.',
        prepare({ text }) {
          const { libc } = arena;
          const { strtok } = libc.c;
          const [original, copy, set] = [text, text, SEPARATORS].map((string) => libc.allocString(string));
          return () => {
            libc.view().copyWithin(copy, original, original + text.length);
            let count = 0;
            for (let word = strtok(copy, set); word !== 0; word = strtok(0, set)) count++;
            return count;
          };
        },
      },
      {
        name: 'String.split',
        prepare({ text }) {
          const separators = new RegExp(`[${SEPARATORS}]+`);
          return () => text.split(separators).length;
        },
      },
    ],
  };
}
