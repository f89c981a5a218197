// Works inside the memory of a separately compiled C module: strings and structs cross both ways.
import { createPlatform, type Platform, type Ptr, struct } from '@undercroft/platform-x86';

export interface Parcel {
  label: string;
  kilograms: number;
}

/** The exports of parcels.c. */
export interface ParcelsModule {
  memory: WebAssembly.Memory;
  malloc: (size: number) => Ptr;
  free: (ptr: Ptr) => void;
  pack: (parcels: Ptr, count: number) => Ptr;
}

const parcel = struct('wasm32', { label: 'ptr', kilograms: 'f64' });

/** A platform in the module's memory, with its pages from the module's `malloc`. */
export function adopt({ memory, malloc, free }: ParcelsModule): Platform {
  return createPlatform({ memory, malloc, free });
}

/** Calls the module's `pack`. Either side may grow the memory on the way, and nothing here has to care. */
export function pack(module: ParcelsModule, platform: Platform, parcels: readonly Parcel[]): Parcel {
  const { memory } = platform;
  using scratch = platform.scratch();
  const list = scratch.alloc(parcel.size * parcels.length);
  parcels.forEach(({ label, kilograms }, i) => {
    parcel.write(memory, list + i * parcel.size, { label: scratch.string(label), kilograms });
  });

  // WebAssembly returns a pointer as a signed integer.
  const crate = module.pack(list, parcels.length) >>> 0;
  const { label, kilograms } = parcel.read(memory, crate);
  const packed = { label: memory.readString(label), kilograms };
  module.free(label);
  module.free(crate);
  return packed;
}
