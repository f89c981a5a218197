import { array, type Ptr, struct, union } from '@undercroft/platform-x86';
import { Uuid } from './uuid.js';

/** Text for the kernel: `len` bytes of UTF-8 with no terminator, or a JavaScript string. */
export type KStr = { readonly buf: Ptr; readonly len: number } | string;

/** `len` elements that the kernel reads. */
export interface KSlice {
  readonly ptr: Ptr;
  readonly len: number;
}

/** `len` elements that the kernel reads and writes. */
export type KSliceMut = KSlice;

/** The layout of a `KStr`. */
export const KStr = /* @__PURE__ */ struct('wasm32', { buf: 'ptr', len: 'u32' });

/** Room for text from the kernel: `len` is the capacity going in, and the text's length coming out. */
export const KStrBuf = /* @__PURE__ */ struct('wasm32', { buf: 'ptr', len: 'u32' });

/** The layout of a `KSlice`. */
export const KSlice = /* @__PURE__ */ struct('wasm32', { ptr: 'ptr', len: 'u32' });

/** The layout of a `KSliceMut`. */
export const KSliceMut = /* @__PURE__ */ struct('wasm32', { ptr: 'ptr', len: 'u32' });

/** Room for elements from the kernel: `len` is the capacity going in, and their number coming out. */
export const KSliceBuf = /* @__PURE__ */ struct('wasm32', { buf: 'ptr', len: 'u32' });

/** A handle padded with zeros to the width of a `Uuid`. */
export const WideHandle = /* @__PURE__ */ struct('wasm32', {
  hdl: 'ptr',
  pad: /* @__PURE__ */ array('wasm32', 'u32', 3),
});

/** A handle or a UUID. It is a handle when its last twelve bytes are zero. */
export const HandleOrId = /* @__PURE__ */ union('wasm32', { hdl: WideHandle, id: Uuid });

/** What a process or thread permission is held over. All zeros mean the caller's own process or thread. */
export const PermissionObject = /* @__PURE__ */ union('wasm32', {
  thread: WideHandle,
  process: WideHandle,
  owning_principal: Uuid,
});

/** The start of every option: its type and flags. */
export const ExtendedOptionHead = /* @__PURE__ */ struct(
  'wasm32',
  { ty: Uuid, flags: 'u32', pad: /* @__PURE__ */ array('wasm32', 'u32', 3) },
  { align: 32 },
);

/** Skip this option if its type is unknown. The kernel clears the flag in a writable option that it serves. */
export const OPTION_FLAG_IGNORE = 0x1;

/** RFC 9's name for `OPTION_FLAG_IGNORE`. */
export const FLAG_OPTION_IGNORE = 0x1;
