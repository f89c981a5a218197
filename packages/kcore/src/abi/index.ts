import { type Ptr, struct } from '@undercroft/platform-x86';
import { constants, cStruct, type Declaration, defineAbi, enumeration } from '@undercroft/platform-x86/abi';
import { kcond_fail, kcond_ok } from '../conditions/kcond.js';
import { kiochanLayout } from '../io/channel.js';
import { createEnv, type kenv } from '../kenv.js';
import { kcore } from '../plugin.js';
import { kvarLayout } from '../structs.js';
import * as syscallNumbers from '../syscall-numbers.js';
import { rewriteInitialisers } from './initialisers/rewrite.js';
import { ioHeader } from './io.js';
import { defHeader, groupsHeader, magicHeader, structsHeader, typeHeader } from './language.js';

export { enumOf } from './enums.js';

const kenvLayout = struct('wasm32', { std: kiochanLayout, err: kiochanLayout, argc: 'u32', argv: 'ptr', vars: 'ptr' });

const coreHeader: readonly Declaration[] = [
  '#include <k/io.h>',
  '#include <k/magic.h>',
  constants({ kcond_ok, kcond_fail }),
  cStruct('kvar', kvarLayout, 'kstr name; kstr val; char *platform'),
  cStruct(
    'kenv',
    kenvLayout,
    'kiochan std; kiochan err; sz argc; union { const char **argv; const char **args; }; union { kvar *vars; kvar *env; }',
  ),
  '_Noreturn void kstop(stat status)',
  'const char *kgetvar(kenv env, const char *name)',
  'bool kokay(kcond cond)',
  'bool kfailed(kcond cond)',
  'const char *kcondmodule(kcond cond)',
  'const char *kcondname(kcond cond)',
  'const char *kcondmessage(kcond cond)',
  enumeration('k_platform_syscall_number', { ...syscallNumbers }),
  'typedef unsigned long k_platform_syscall_arg',
  cStruct('k_platform_syscall_answer', struct('wasm32', { ret: 'i32', error: 'i32' }), 'long ret; long error'),
  'k_platform_syscall_answer k_platform_syscall(u32 call, u8 valency, const k_platform_syscall_arg *args)',
  'void k_platform_syscall_raw(s32 *result, u32 *error, u32 call, u8 valency, const s32 *args)',
];

/** The C face of kcore and kio. A program that has no `main` starts at `stat entry(kenv)`. */
export const abi = defineAbi({
  plugin: kcore,
  headers: {
    'k/type.h': typeHeader,
    'k/def.h': defHeader,
    'k/magic.h': magicHeader,
    'k/internal.egroup.h': groupsHeader,
    'k/internal.structs.h': structsHeader,
    'k/io.h': ioHeader,
    'k/core.h': coreHeader,
  },
  adapters: {
    // The channel lives on, so C must see that its sending side is closed.
    kiofinish:
      ({ api, platform: { memory } }) =>
      (address: Ptr) => {
        const chan = kiochanLayout.read(memory, address);
        const cond = api.kiofinish(chan);
        kiochanLayout.write(memory, address, chan);
        return cond;
      },
  },
  preprocess: rewriteInitialisers,
  entry: {
    prototype: 'stat entry(kenv)',
    // Unlike `klaunch`, this never frees the `kenv`: like `argv` in C, it must outlast the `atexit` handlers.
    launch({ platform, args }, entry) {
      const env = createEnv(platform, args, platform.host.env, (size) => platform.allocStatic(size));
      const { std, err, argc, argv, vars } = env as kenv;
      return entry({ std, err, argc, argv, vars }) as number;
    },
  },
});
