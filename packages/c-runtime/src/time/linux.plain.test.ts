import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compareWithLinux } from '../test-support/differential.js';
import { build } from '../test-support/programs.js';

await compareWithLinux('zone-rules.c');
await compareWithLinux('time-text.c');
await compareWithLinux('locales.c');
await compareWithLinux('old-time.c', { std: 'gnu89', env: { TZ: 'EST5EDT,M4.1.0,M10.5.0' } });
if (existsSync('/usr/share/zoneinfo/Europe/Paris'))
  await compareWithLinux('zone-names.c', { env: { TZ: 'Asia/Tokyo' } });
else test.skip('zone-names.c needs /usr/share/zoneinfo');

test("the user's UTF-8 locale gives wide characters, and says that it is C.UTF-8", async () => {
  const source = `#include <locale.h>
    #include <stdio.h>
    int main(void) { const char *name = setlocale(LC_ALL, ""); printf("%s %ls", name, name ? L"é" : L"-"); }`;
  const { output } = await build(['wide.c'], { sources: { 'wide.c': source } });
  const under = (LANG: string) => output('', { env: { LANG } });
  expect(['en_US.UTF-8', 'de_DE.utf8@euro', 'de_DE.ISO-8859-1'].map(under)).toEqual([
    'C.UTF-8 é',
    'C.UTF-8 é',
    '(null) -',
  ]);
});
