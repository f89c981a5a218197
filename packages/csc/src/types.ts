import { charArray, type Ptr, type Str, struct, union } from '@undercroft/platform-x86';

/** Compares two things, or judges one with the help of the client's data. */
export type CSCcmpFnType = (first: Ptr, second: Ptr) => number;

/** The general callback. Each function that takes one says what its arguments mean. */
export type CSCgenFnType = (first: number, second: number, data: Ptr) => number;

/** Called with `CSC_IN` before each use of an object, and with `CSC_OUT` after it. The result is ignored. */
export type CSCmonFnType = (direction: number, monData: Ptr) => unknown;

/** Gives the text that a memlist profile shows beside a tag. */
export type CSCtagFnType = (tag: number) => Str;

/** A signal handler. */
export type CSCsigFnType = (signo: number) => void;

/** A symbol. `valueFlag` says which member of `value` counts: 1 `integer`, 2 `real`, 3 `pointer` to `dvSize` bytes. */
export const CSCsymbolType = /* @__PURE__ */ struct('wasm32', {
  name: 'ptr',
  type: 'i32',
  valueFlag: 'i32',
  dvSize: 'u32',
  value: /* @__PURE__ */ union('wasm32', { integer: 'i32', real: 'f32', pointer: 'ptr' }),
});

/** A hash table's key. */
export const CSChashKeyUnion = /* @__PURE__ */ union('wasm32', { integer: 'i32', asciiz: 'ptr' });

/** What `CSChashStat` fills in. */
export const CSChashStatType = /* @__PURE__ */ struct('wasm32', {
  name: /* @__PURE__ */ charArray(80),
  profiling: 'i32',
  count: 'u32',
  nhash: 'u32',
  grows: 'i32',
  resizes: 'u32',
  deletions: 'u32',
  insertions: 'u32',
  collisions: 'u32',
});

/** The name of `CSChashStatType` in the manual's example. */
export const CSChashQueryType = CSChashStatType;
