import { cportlib } from '@undercroft/cportlib';
import { keykos } from '@undercroft/keykos';
import { kstr } from '@undercroft/kstr';
import type { Arena, Job } from '../job.js';
import { joinFiles, loadString } from '../text.js';

/** Measures a C string. Everyone looks for the NUL: reading a stored length would be no work to compare. */
export function lengthJob({ platform, files }: Arena): Job {
  const [s, c, k] = [platform.use(kstr), platform.use(cportlib), platform.use(keykos)];
  return {
    name: 'length',
    description: 'Finds the NUL at the end of the whole text.',
    unit: ['byte', 'bytes'],
    parts: () => [{ bytes: joinFiles(files) }],
    contenders: [
      {
        library: 'Node Buffer',
        method: 'indexOf(0)',
        baseline: true,
        prepare({ bytes }) {
          const text = Buffer.concat([bytes, Buffer.alloc(1)]);
          return () => text.indexOf(0);
        },
      },
      {
        library: 'kstr',
        method: 'kslen',
        prepare({ bytes }, scratch) {
          const text = loadString(platform, scratch, bytes);
          return () => s.kslen(text);
        },
      },
      {
        library: 'cportlib',
        method: 'strpos',
        prepare({ bytes }, scratch) {
          const text = loadString(platform, scratch, bytes);
          return () => c.strpos(text, 0);
        },
      },
      {
        library: 'keykos',
        method: 'c2s, sstrlen',
        note: 'its manual measures a C string only by copying it into a STRING',
        prepare({ bytes }, scratch) {
          const text = loadString(platform, scratch, bytes);
          const copy = k.STRING(bytes.length, '', scratch);
          return () => {
            k.c2s(text, copy);
            return k.sstrlen(copy);
          };
        },
      },
    ],
  };
}
