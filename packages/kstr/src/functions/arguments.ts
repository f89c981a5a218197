import { type Platform, type Ptr, type StructLayout, wrongType } from '@undercroft/platform-x86';
import { type ksbuf, ksbufLayout, StringBuffer } from '../buffer.js';
import { type kschain, kschainLayout, StringChain } from '../chain.js';
import { Storage } from '../storage.js';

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

/** A buffer given for a chain, or one of another platform, has some of the right fields and is wrong all the same. */
function isRecord(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object Object]' && !(value instanceof Storage);
}

function access<Fields extends object, Instance extends Fields>(
  platform: Platform,
  [argument, className]: readonly [string, string],
  Class: new (platform: Platform, fields: Fields, isArgument: true) => Instance,
  layout: StructLayout,
): Access<Fields, Instance> {
  const names = Object.keys(layout.fields) as (keyof Fields & string)[];
  return (target, work) => {
    if (target instanceof Class && (target as Instance & Storage).platform === platform) return work(target);
    if (target === null) target = 0;
    if (!Number.isFinite(target) && !isRecord(target)) {
      throw wrongType(argument, `a ${className} of this platform, a plain object or an address`, target);
    }
    const fields = typeof target === 'number' ? (layout.read(platform.memory, target) as Fields) : target;
    const instance = new Class(platform, fields, true);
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
    withBuffer: access<Partial<ksbuf>, StringBuffer>(platform, ['buffer', 'StringBuffer'], StringBuffer, ksbufLayout),
    withChain: access<Partial<kschain>, StringChain>(platform, ['chain', 'StringChain'], StringChain, kschainLayout),
  };
}
