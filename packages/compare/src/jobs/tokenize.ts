import { cportlib } from '@undercroft/cportlib';
import { keykos } from '@undercroft/keykos';
import { kokay } from '@undercroft/kcore';
import { kstr, StringChain } from '@undercroft/kstr';
import { type Arena, type Job, NO_ROOM } from '../job.js';
import { joinFiles, loadString, passagesOf, SEPARATORS } from '../text.js';

const SEPARATOR_RUN = new RegExp(`[${SEPARATORS}]+`);

/** Finds each word. */
export function tokenizeJob({ platform, files }: Arena): Job {
  const [s, c, k] = [platform.use(kstr), platform.use(cportlib), platform.use(keykos)];
  return {
    name: 'tokenize',
    description: 'Splits the text into words at spaces, tabs and line ends.',
    unit: ['word', 'words'],
    parts: () => passagesOf(joinFiles(files, '\n')),
    contenders: [
      {
        library: 'Node String',
        method: 'split',
        baseline: true,
        prepare({ bytes }) {
          const text = bytes.toString();
          return () => {
            const words = text.split(SEPARATOR_RUN);
            // Only the two ends can be empty.
            if (words.at(-1) === '') words.pop();
            return words.length - (words[0] === '' ? 1 : 0);
          };
        },
      },
      {
        library: 'kstr',
        method: 'kswords',
        prepare({ bytes }, scratch) {
          const text = { size: bytes.length, ptr: loadString(platform, scratch, bytes) };
          return () => {
            const words = new StringChain(platform);
            const count = kokay(s.kswords(text, SEPARATORS, words)) ? words.ptrc : NO_ROOM;
            words[Symbol.dispose]();
            return count;
          };
        },
      },
      {
        library: 'cportlib',
        method: 'strtok',
        prepare({ bytes }, scratch) {
          const size = bytes.length + 1;
          const text = loadString(platform, scratch, bytes);
          const copy = scratch.alloc(size);
          return () => {
            // `strtok` writes into its text, so each run needs a fresh copy.
            c.memcpy(copy, text, size);
            let words = 0;
            for (let word = c.strtok(copy, SEPARATORS); word !== 0; word = c.strtok(0, SEPARATORS)) words++;
            return words;
          };
        },
      },
      {
        library: 'keykos',
        method: 'sstrtok',
        note: 'its manual has each word copied out, and makes an empty token of each further separator',
        prepare({ bytes }, scratch) {
          const { length } = bytes;
          const text = k.STRING(length, bytes, scratch);
          const word = k.STRING(length, '', scratch);
          return () => {
            let words = 0;
            for (let at = 0; at < length; at++) {
              const size = k.sstrtok(text, at, SEPARATORS, word);
              if (size > 0) words++;
              at += size;
            }
            return words;
          };
        },
      },
    ],
  };
}
