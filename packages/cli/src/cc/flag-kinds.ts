// The flags that need no more than to be sorted. One that is not here or in `arguments.ts` is refused: clang accepts
// many that would make a program that cannot run.
import { kbad_usage } from '@undercroft/kcore';
import { CommandError } from '../command-error.js';

/** A test for the flags that the words of `patterns` match whole. */
export function anyOf(patterns: string): (flag: string) => boolean {
  const pattern = new RegExp(`^(${patterns.trim().split(/\s+/).join('|')})$`, 's');
  return (flag) => pattern.test(flag);
}

/** Flags that ask for what is always so, or for something that no correct program can tell. */
export const isHarmless = anyOf(String.raw`
  -pipe -m32 -m(arch|tune|cpu)=.+ -m(no-)?omit-leaf-frame-pointer -mno-red-zone -mfpmath=sse -mbranch-protection=.+
  --?target=wasm32(-unknown)?-wasi(p1)? -Qunused-arguments --param=.+ -Wa,--noexecstack
  -f(no-)?(pic|PIC|pie|PIE|plt|semantic-interposition|omit-frame-pointer|(function|data)-sections|ident)
  -f(no-)?(stack-protector(-strong|-all)?|stack-clash-protection|cf-protection(=.+)?|stack-check)
  -f(no-)?((asynchronous-)?unwind-tables|exceptions|lto(=.+)?|fat-lto-objects|use-linker-plugin)
  -f(no-)?(float-store|expensive-optimizations|strength-reduce|defer-pop|force-(mem|addr)|tree-[\w-]+|ipa-[\w-]+|gcse)
  -f(no-)?(align-(functions|jumps|loops|labels)(=\d+)?|schedule-insns2?|crossjumping|var-tracking(-assignments)?)
  -fvisibility=.+ -fexcess-precision=(standard|fast) -fuse-ld=(lld|bfd|gold|mold) -fno-sanitize(-recover)?=.+
  -g(no-)?(record-gcc-switches|column-info|z) -static(-libgcc|-pie)? -rdynamic -(no-)?pie
`);

/** Flags that clang must see when it reads C and when it makes code. */
export const isCodeFlag = anyOf(String.raw`
  -f(no-)?(common|wrapv|trapv|strict-(aliasing|overflow)|(un)?signed-char|short-enums|builtin(-\w+)?|asm|gnu89-inline)
  -f(no-)?(fast-math|finite-math-only|unsafe-math-optimizations|(associative|reciprocal|trapping)-math|signed-zeros)
  -f(no-)?(inline(-functions)?|unroll-loops|(slp-)?vectorize|jump-tables|optimize-sibling-calls|merge-all-constants)
  -f(no-)?(delete-null-pointer-checks|ms-extensions|dollars-in-identifiers|zero-initialized-in-bss|math-errno)
  -ffreestanding -fhosted -fwritable-strings -fpermissive -fpack-struct(=\d+)? -ffp-contract=\w+ -fsigned-bitfields
  -ftrivial-auto-var-init=\w+ -fstrict-flex-arrays=\d -f(input|exec)-charset=.+ -m(no-)?simd128
`);

/** Flags that matter only while clang reads C. */
export const isSourceFlag = anyOf(String.raw`
  -P -C -CC -d[MDI] -undef -trigraphs -traditional-cpp -pedantic -pedantic-errors -f(file|macro|debug)-prefix-map=.+
  -f(no-)?(color-diagnostics|caret-diagnostics|show-column|diagnostics-show-option) -fdiagnostics-(color(=\w+)?|format=\w+)
  -f(message-length|error-limit|macro-backtrace-limit|bracket-depth)=\d+
`);

const REASONS: readonly (readonly [(flag: string) => boolean, string])[] = [
  [anyOf('-shared -dynamiclib -bundle'), 'there are no shared libraries; build a static one'],
  [anyOf('-r'), 'objects cannot be joined; put them in an archive'],
  [anyOf('-m64 -mx32 --?target=.*'), 'programs are 32-bit WebAssembly'],
  [anyOf('-m(sse|ssse|avx|mmx|fma|bmi|aes|pclmul|popcnt|fpu).*'), 'WebAssembly has no such instructions'],
  [anyOf('-nostd(lib|inc) -nostartfiles -nodefaultlibs --sysroot.* -isysroot'), "every program has Undercroft's libc"],
  [anyOf('-fopenmp.*'), 'there are no threads'],
  [anyOf('-fsanitize=.*'), '--checked, or -fsanitize=address, is the only sanitiser'],
  [anyOf('-pg? --coverage -f(profile|test-coverage).*'), 'there is no profiler'],
];

/** The error for a flag that cannot be honoured. */
export function refusal(flag: string): CommandError {
  const reason = REASONS.find(([matches]) => matches(flag))?.[1];
  return new CommandError(
    kbad_usage,
    reason ? `cannot take '${flag}': ${reason}` : `unknown option '${flag}' (see --help)`,
  );
}
