import { Kcli_opt, kcli_opt_enum, kcli_opt_string, Kcli_param, kcli_parse } from '@undercroft/kcli';
import { kcore, type kenv, type kmptr, type ksraw } from '@undercroft/kcore';
import { kmem, PoolAllocator } from '@undercroft/kmem';
import { kstr, StringBuffer, StringChain } from '@undercroft/kstr';
import { type Allocator, createPlatform, type Ptr } from '@undercroft/platform-x86';
import { expectTypeOf } from 'vitest';

const platform = createPlatform();

export function core(env: kenv) {
  const k = platform.use(kcore);
  expectTypeOf(k.klaunch(() => 0)).toEqualTypeOf<number>();
  expectTypeOf(k.klaunch(async () => 0)).toEqualTypeOf<number | Promise<number>>();
  expectTypeOf(k.kstop).returns.toBeNever();
  k.kiosendall(env.std, 'text');
  // @ts-expect-error a descriptor for a channel
  k.kiosendall(1, 'text');
}

export function memory() {
  const m = platform.use(kmem);
  const { raw, ptr } = m.kmrefa(8, (block) => void expectTypeOf(block).toEqualTypeOf<Ptr>());
  expectTypeOf(ptr).toEqualTypeOf<kmptr>();
  expectTypeOf(new PoolAllocator(platform, 16)).toExtend<Allocator & Iterable<Ptr> & Disposable>();
  // @ts-expect-error a bare address for a kmptr
  m.kmfree(raw);
}

export function strings() {
  const s = platform.use(kstr);
  expectTypeOf(s.kstoint('12').value).toEqualTypeOf<bigint>();
  expectTypeOf([...new StringChain(platform)]).toEqualTypeOf<ksraw[]>();
  s.ksappend(new StringBuffer(platform), s.kstr('text'));
  // @ts-expect-error a slice points into its text, which must have an address
  s.ksslice('text', 1);
}

export function commandLine() {
  const parsed = kcli_parse({
    params: [Kcli_param('user', 'string', 'required'), Kcli_param('age', 'dec', 'optional')],
    opts: [
      Kcli_opt('verbose', 'v', 'accumulate'),
      { name: 'dir', kind: kcli_opt_string, repeat: true },
      { name: 'output', kind: kcli_opt_string, default: 'a' },
      { name: 'finish', kind: kcli_opt_enum, table: { matt: 1, gloss: 2 } },
    ],
  });
  // @ts-expect-error there are no values until success is known
  void parsed.values;
  if (!parsed.ok) return;
  expectTypeOf(parsed.values).toEqualTypeOf<{
    user: string;
    age: number | undefined;
    verbose: number;
    dir: string[];
    output: string;
    finish: 1 | 2 | undefined;
  }>();
  // @ts-expect-error a kind that is not there
  Kcli_opt('size', 's', 'float');
}
