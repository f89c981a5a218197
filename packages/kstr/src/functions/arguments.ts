import type { Platform, Ptr, StructLayout } from '@undercroft/platform-x86';
import { type ksbuf, ksbufLayout, StringBuffer } from '../buffer.js';
import { type kschain, kschainLayout, StringChain } from '../chain.js';

/** A `ksbuf *`: the address of the struct, a `StringBuffer`, or a plain object whose fields the call updates. */
export type BufferArgument = Ptr | Partial<ksbuf>;

/** A `kschain *`: the address of the struct, a `StringChain`, or a plain object whose fields the call updates. */
export type ChainArgument = Ptr | Partial<kschain>;

type Access<Fields, Instance> = <Result>(target: Ptr | Fields, work: (instance: Instance) => Result) => Result;

/** Runs `work` on a struct argument as an instance of its class, and stores what changed. */
export interface StructAccess {
  readonly withBuffer: Access<Partial<ksbuf>, StringBuffer>;
  readonly withChain: Access<Partial<kschain>, StringChain>;
}

function access<Fields extends object, Instance extends Fields>(
  platform: Platform,
  Class: new (platform: Platform, fields: Fields) => Instance,
  layout: StructLayout,
): Access<Fields, Instance> {
  const names = Object.keys(layout.fields) as (keyof Fields & string)[];
  return (target, work) => {
    if (target instanceof Class) return work(target);
    const fields = typeof target === 'number' ? (layout.read(platform.memory, target) as Fields) : target;
    const instance = new Class(platform, fields);
    try {
      return work(instance);
    } finally {
      for (const name of names) {
        if (fields[name] === instance[name]) continue;
        if (typeof target === 'number') layout.set(platform.memory, target, name, instance[name] as never);
        else target[name] = instance[name];
      }
    }
  };
}

export function structAccess(platform: Platform): StructAccess {
  return {
    withBuffer: access<Partial<ksbuf>, StringBuffer>(platform, StringBuffer, ksbufLayout),
    withChain: access<Partial<kschain>, StringChain>(platform, StringChain, kschainLayout),
  };
}
