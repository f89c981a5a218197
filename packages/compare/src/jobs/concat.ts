import { cportlib } from '@undercroft/cportlib';
import { keykos } from '@undercroft/keykos';
import { kstr, StringBuffer, StringChain } from '@undercroft/kstr';
import { type Arena, type Job, NO_ROOM } from '../job.js';
import { joinFiles, loadString, loadWords, passagesOf, SEPARATORS, type Text } from '../text.js';

/** Joins the words, with nothing between them. Each library is handed them ready, in its own kind of string. */
export function concatJob({ platform, files }: Arena): Job<Text> {
  const [s, c, k] = [platform.use(kstr), platform.use(cportlib), platform.use(keykos)];
  const chain = new StringChain(platform);
  const buffer = new StringBuffer(platform);
  return {
    name: 'concat',
    description: 'Joins the words into one string, with nothing between.',
    unit: ['byte', 'bytes'],
    parts: () => passagesOf(joinFiles(files, '\n')),
    contenders: [
      {
        library: 'Node String',
        method: 'join',
        baseline: true,
        prepare({ bytes }) {
          // Latin-1 has one character for each byte, which spares Node from counting UTF-8.
          const words = bytes.toString('latin1').match(/[^ \t\r\n]+/g) ?? [];
          return () => words.join('').length;
        },
      },
      {
        library: 'kstr',
        method: 'ksjoin',
        prepare({ bytes }, scratch) {
          chain.clear();
          s.kswords({ size: bytes.length, ptr: loadString(platform, scratch, bytes) }, SEPARATORS, chain);
          return () => {
            buffer.clear();
            return s.ksjoin(chain, '', buffer) === 0 ? NO_ROOM : buffer.len;
          };
        },
      },
      {
        library: 'cportlib',
        method: 'cpystr',
        prepare(text, scratch) {
          const { starts } = text;
          const words = loadWords(platform, scratch, text);
          const joined = scratch.alloc(text.bytes.length + 1);
          return () => {
            let end = joined;
            for (let i = 0; i < starts.length; i++) end = c.cpystr(end, words + starts[i]);
            return end - joined;
          };
        },
      },
      {
        library: 'keykos',
        method: 'sstrcat',
        note: "its manual joins one word a call, reading both strings' lengths and cutting to the maximum",
        prepare({ bytes, starts, sizes }, scratch) {
          const whole = k.STRING(bytes.length, bytes, scratch);
          const words = sizes.map((size, i) => k.substr(k.STRING(size, '', scratch), whole, starts[i], size));
          const joined = k.STRING(bytes.length, '', scratch);
          return () => {
            k.szero(joined);
            for (let i = 0; i < words.length; i++) k.sstrcat(joined, words[i]);
            return k.sstrlen(joined);
          };
        },
      },
    ],
  };
}
