import { existsSync } from 'node:fs';
import { test } from 'vitest';
import { compareWithLinux } from '../test-support/differential.js';

await compareWithLinux('zone-rules.c');
await compareWithLinux('time-text.c');
await compareWithLinux('locales.c');
await compareWithLinux('old-time.c', { std: 'gnu89', env: { TZ: 'EST5EDT,M4.1.0,M10.5.0' } });
if (existsSync('/usr/share/zoneinfo/Europe/Paris'))
  await compareWithLinux('zone-names.c', { env: { TZ: 'Asia/Tokyo' } });
else test.skip('zone-names.c needs /usr/share/zoneinfo');
