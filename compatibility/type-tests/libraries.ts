import { type Cportlib, cportlib } from '@undercroft/cportlib';
import { csc, type HashEntry, HashTable } from '@undercroft/csc';
import { keykos, LLI } from '@undercroft/keykos';
import { HandleTable, lilium, type SysResult2 } from '@undercroft/lilium-base';
import { createPlatform, type Ptr } from '@undercroft/platform-x86';
import { expectTypeOf } from 'vitest';

const platform = createPlatform();

export function ofCportlib(text: Ptr) {
  const c = platform.use(cportlib);
  expectTypeOf(c).toEqualTypeOf<Cportlib>();
  expectTypeOf(c.strtok(text, ' ')).toEqualTypeOf<Ptr>();
  c.optind = 1;
  // @ts-expect-error the result points into the text, which must have an address
  c.strchr('text', 0x74);
}

export function ofCsc(list: Ptr) {
  const c = platform.use(csc, { debug: true });
  c.CSClistSetCFunc(list, (first, second) => first - second);
  c.CSClistSetCFunc(list, null);
  const ports = new HashTable(platform, 'integer');
  expectTypeOf([...ports]).toEqualTypeOf<HashEntry<'integer'>[]>();
  new HashTable(platform, 'string').has('http');
  // @ts-expect-error text for an integer key
  ports.has('http');
  // @ts-expect-error a comparison that gives text
  c.CSClistSetCFunc(list, () => 'less');
  // @ts-expect-error another plugin's option
  platform.use(csc, { doubles: 'ieee754' });
}

export function ofKeykos(number: Ptr) {
  const k = platform.use(keykos, { doubles: 'system370' });
  expectTypeOf(LLI.read(platform.memory, number)).toEqualTypeOf<{ hi: number; low: number }>();
  // @ts-expect-error a value for a pointer to one
  k.lliadd(number, 1n);
  // @ts-expect-error a format that is not there
  platform.use(keykos, { doubles: 'vax' });
}

export function ofLilium(handle: number) {
  const base = platform.use(lilium);
  expectTypeOf(base.ShareHandle(handle)).toEqualTypeOf<SysResult2>();
  const files = new HandleTable({ release: (file: { name: string }) => void file });
  expectTypeOf([...files]).toEqualTypeOf<[number, { name: string }][]>();
  // @ts-expect-error a result with a status is no handle
  base.ShareHandle(base.ShareHandle(handle));
}
