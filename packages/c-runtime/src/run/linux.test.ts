import { compareWithLinux } from '../test-support/differential.js';

await compareWithLinux('descriptors.c');
await compareWithLinux('paths.c');
await compareWithLinux('folders.c');
await compareWithLinux('streams.c', { scenarios: { standard_input: { stdin: '12 rest of line\nlast' } } });
await compareWithLinux('memory.c');
await compareWithLinux('process.c', { env: { WORD: 'é=e', OTHER: '1' } });
await compareWithLinux('glibc.c');
await compareWithLinux('old-dialect.c', { std: 'gnu89' });
