import { readModule } from './modules.js';

interface Exports {
  readonly memory: WebAssembly.Memory;
  readonly _initialize: () => void;
  readonly malloc: (size: number) => number;
  readonly realloc: (ptr: number, size: number) => number;
  readonly free: (ptr: number) => void;
  readonly strlen: (text: number) => number;
  readonly memchr: (ptr: number, byte: number, size: number) => number;
  readonly strstr: (text: number, needle: number) => number;
  readonly strspn: (text: number, set: number) => number;
  readonly strcspn: (text: number, set: number) => number;
  readonly strtok: (text: number, set: number) => number;
}

/** wasi-libc, with the glue that people write around a module: a view of its memory, renewed after growth. */
export class WasiLibc {
  readonly c: Exports;
  private bytes: Uint8Array;

  constructor() {
    this.c = new WebAssembly.Instance(new WebAssembly.Module(readModule('libc'))).exports as unknown as Exports;
    this.c._initialize();
    this.bytes = new Uint8Array(this.c.memory.buffer);
  }

  view(): Uint8Array {
    return this.bytes.length === 0 ? (this.bytes = new Uint8Array(this.c.memory.buffer)) : this.bytes;
  }

  getU8(ptr: number): number {
    return this.view()[ptr];
  }

  setU8(ptr: number, value: number): void {
    this.view()[ptr] = value;
  }

  allocString(text: string): number {
    const bytes = Buffer.from(`${text}\0`);
    const ptr = this.c.malloc(bytes.length);
    this.view().set(bytes, ptr);
    return ptr;
  }
}
