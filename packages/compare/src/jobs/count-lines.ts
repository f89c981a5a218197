import { cportlib } from '@undercroft/cportlib';
import { keykos } from '@undercroft/keykos';
import { kstr } from '@undercroft/kstr';
import type { Arena, Job } from '../job.js';
import { joinFiles, loadString } from '../text.js';

const NEWLINE = 0x0a;

/** Counts newline bytes. */
export function countLinesJob({ platform, files }: Arena): Job {
  const [s, c, k] = [platform.use(kstr), platform.use(cportlib), platform.use(keykos)];
  return {
    name: 'count-lines',
    description: 'Counts the newline bytes.',
    unit: ['newline', 'newlines'],
    parts: () => [{ bytes: joinFiles(files) }],
    contenders: [
      {
        library: 'Node Buffer',
        method: 'indexOf',
        baseline: true,
        prepare({ bytes }) {
          return () => {
            let lines = 0;
            for (let at = bytes.indexOf(NEWLINE); at >= 0; at = bytes.indexOf(NEWLINE, at + 1)) lines++;
            return lines;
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
            let lines = 0;
            for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) lines++;
            return lines;
          };
        },
      },
      {
        library: 'kstr',
        method: 'kscountc',
        prepare({ bytes }, scratch) {
          const text = { size: bytes.length, ptr: loadString(platform, scratch, bytes) };
          return () => s.kscountc(text, NEWLINE);
        },
      },
      {
        library: 'cportlib',
        method: 'strchr',
        prepare({ bytes }, scratch) {
          const text = loadString(platform, scratch, bytes);
          return () => {
            let lines = 0;
            for (let at = c.strchr(text, NEWLINE); at !== 0; at = c.strchr(at + 1, NEWLINE)) lines++;
            return lines;
          };
        },
      },
      {
        library: 'keykos',
        method: 'sstrtok',
        note: 'its manual scans from an offset only with sstrtok, which takes a set and stores a token for each line',
        prepare({ bytes }, scratch) {
          const { length } = bytes;
          const text = k.STRING(length, bytes, scratch);
          // A token with no room saves it the copy.
          const none = k.STRING(0, '', scratch);
          return () => {
            let lines = 0;
            for (let at = 0; (at += k.sstrtok(text, at, '\n', none)) < length; at++) lines++;
            return lines;
          };
        },
      },
    ],
  };
}
