import { csc, CSCsymbolType, HashTable, SymbolTable } from '@undercroft/csc';
import type { Arena, Job } from '../job.js';
import { indexWords, joinFiles, loadWords, type Text } from '../text.js';

const COUNT_BYTES = 4;

/** Counts how often each word occurs, in a table that each run builds and frees. */
export function wordFrequencyJob({ platform, files }: Arena): Job<Text> {
  const { memory } = platform;
  const c = platform.use(csc);
  return {
    name: 'word-frequency',
    description: 'Counts how often each word occurs, in a new table that it then frees.',
    unit: ['distinct word', 'distinct words'],
    // Distinct words do not add up over passages, so the text stays whole.
    parts: () => [indexWords(joinFiles(files, '\n'))],
    contenders: [
      {
        library: 'Node Map',
        method: 'get, set',
        baseline: true,
        prepare({ bytes, starts, sizes }) {
          // In Latin-1 the words' byte offsets hold, and distinct words stay distinct.
          const text = bytes.toString('latin1');
          return () => {
            const counts = new Map<string, number>();
            for (let i = 0; i < starts.length; i++) {
              const word = text.slice(starts[i], starts[i] + sizes[i]);
              counts.set(word, (counts.get(word) ?? 0) + 1);
            }
            return counts.size;
          };
        },
      },
      {
        library: 'libcsc hash',
        method: 'ensure',
        note: 'its manual has each new word copied, and each entry freed, which a Map leaves to the collector',
        prepare(text, scratch) {
          const { starts } = text;
          const words = loadWords(platform, scratch, text);
          return () => {
            const counts = new HashTable(platform, 'string');
            try {
              for (let i = 0; i < starts.length; i++) {
                const count = counts.ensure(words + starts[i], COUNT_BYTES);
                memory.setU32(count, memory.getU32(count) + 1);
              }
              return counts.size;
            } finally {
              counts[Symbol.dispose]();
            }
          };
        },
      },
      {
        library: 'libcsc symtab',
        method: 'get, put',
        note: 'its manual also has each new word made into a symbol, and looked up again',
        prepare(text, scratch) {
          const { starts } = text;
          const words = loadWords(platform, scratch, text);
          const fresh = scratch.struct(CSCsymbolType);
          const { value } = CSCsymbolType.offsets;
          return () => {
            const symbols = new SymbolTable(platform);
            try {
              for (let i = 0; i < starts.length; i++) {
                const known = symbols.get(words + starts[i]);
                if (known !== 0) {
                  memory.setU32(known + value, memory.getU32(known + value) + 1);
                } else {
                  c.CSCsymbolIntInit(fresh, words + starts[i], 0, 1);
                  symbols.put(fresh);
                }
              }
              return symbols.size;
            } finally {
              symbols[Symbol.dispose]();
            }
          };
        },
      },
    ],
  };
}
