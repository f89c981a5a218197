import { struct } from '@undercroft/platform-x86';
import { cStruct, type Declaration } from '@undercroft/platform-x86/abi';
import * as conditions from '../conditions/kio.js';
import * as channel from '../io/channel.js';
import * as files from '../io/files.js';
import * as styles from '../io/styles.js';
import { enumOf } from './enums.js';

export const ioHeader: readonly Declaration[] = [
  '#include <k/internal.structs.h>',
  enumOf('kiocond', conditions),
  enumOf('kiostream_kind', channel),
  enumOf('kiomode', files),
  enumOf('kstyle', styles),
  cStruct('kiostream', channel.kiostreamLayout, 'kiostream_kind kind; int fd'),
  cStruct('kiochan', channel.kiochanLayout, 'kiostream in; kiostream out'),
  cStruct('kiores', struct('wasm32', { cond: 'u32', chan: channel.kiochanLayout }), 'kiocond cond; kiochan chan'),
  cStruct(
    'kioterminal',
    struct('wasm32', { terminal: 'u8', styled: 'u8', columns: 'u32' }),
    'bool terminal; bool styled; sz columns',
  ),
  'kiochan kiofd(int input, int output)',
  'kiores kioopen(const char *path, kiomode mode)',
  'kiores kiopipe(void)',
  'kiocond kioclose(kiochan chan)',
  'kiocond kiofinish(kiochan *chan)',
  'kiocond kiosend(kiochan chan, ksraw data, sz *count)',
  'kiocond kiosendall(kiochan chan, ksraw data, sz *count)',
  'kiocond kiorecv(kiochan chan, ksraw buffer, sz *count)',
  'kiocond kiorecvall(kiochan chan, ksraw buffer, sz *count)',
  'kioterminal kioterm(kiochan chan)',
  'kiocond kiostyle(kiochan chan, unsigned style)',
];
