import { cportlib } from '@undercroft/cportlib';
import { keykos } from '@undercroft/keykos';
import { kstr } from '@undercroft/kstr';
import type { Arena, Job } from '../job.js';
import { joinFiles, loadString } from '../text.js';

/** Counts the occurrences of the needle that do not overlap. */
export function searchJob({ platform, files, needle }: Arena): Job {
  const [s, c, k] = [platform.use(kstr), platform.use(cportlib), platform.use(keykos)];
  const needleBytes = Buffer.from(needle);
  const size = needleBytes.length;
  return {
    name: 'search',
    description: 'Counts the matches of the needle that do not overlap.',
    unit: ['match', 'matches'],
    parts: () => [{ bytes: joinFiles(files, characterNotIn(needle)) }],
    contenders: [
      {
        library: 'Node Buffer',
        method: 'indexOf',
        baseline: true,
        prepare({ bytes }) {
          return () => {
            let found = 0;
            for (let at = bytes.indexOf(needleBytes); at >= 0; at = bytes.indexOf(needleBytes, at + size)) found++;
            return found;
          };
        },
      },
      {
        library: 'Node String',
        method: 'indexOf',
        baseline: true,
        prepare({ bytes }) {
          const text = bytes.toString();
          return () => {
            let found = 0;
            for (let at = text.indexOf(needle); at >= 0; at = text.indexOf(needle, at + needle.length)) found++;
            return found;
          };
        },
      },
      {
        library: 'kstr',
        method: 'kscount',
        prepare({ bytes }, scratch) {
          const text = { size: bytes.length, ptr: loadString(platform, scratch, bytes) };
          return () => s.kscount(text, needle);
        },
      },
      {
        library: 'cportlib',
        method: 'strstr',
        prepare({ bytes }, scratch) {
          const text = loadString(platform, scratch, bytes);
          return () => {
            let found = 0;
            for (let at = c.strstr(text, needle); at !== 0; at = c.strstr(at + size, needle)) found++;
            return found;
          };
        },
      },
      {
        library: 'keykos',
        method: 'sstrtok, sstrcmp',
        note: 'its manual has no substring search, so at each first byte of the needle it copies out a part and compares',
        prepare({ bytes }, scratch) {
          const last = bytes.length - size;
          const text = k.STRING(bytes.length, bytes, scratch);
          const wanted = k.STRING(size, needleBytes, scratch);
          const window = k.STRING(size, '', scratch);
          const none = k.STRING(0, '', scratch);
          const first = loadString(platform, scratch, needleBytes.subarray(0, 1));
          return () => {
            let found = 0;
            for (let at = 0; (at += k.sstrtok(text, at, first, none)) <= last;) {
              const matches = k.sstrcmp(k.substr(window, text, at, size), wanted) === 0;
              if (matches) found++;
              at += matches ? size : 1;
            }
            return found;
          };
        },
      },
    ],
  };
}

/** Put between two files, it keeps a match from spanning them. */
function characterNotIn(needle: string): string {
  let code = 1;
  while (needle.includes(String.fromCodePoint(code))) code++;
  return String.fromCodePoint(code);
}
