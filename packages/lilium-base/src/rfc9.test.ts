// One test for each normative statement of RFC 9, in its order.
import { array } from '@undercroft/platform-x86';
import { describe, expect, test } from 'vitest';
import * as L from './index.js';
import { must, setup } from './test-support/setup.js';

const WORD = array('wasm32', 'u32', 1);

/** Base has no function that takes a `KSliceBuf` or returns arbitrary text, so a subsystem of the test's has them. */
function withEcho() {
  const env = setup();
  const { api } = env;
  const subsystem = api.registerSubsystem({
    name: 'echo',
    uuid: L.parseUuid('11111111-2222-5333-8444-555555555555'),
    functions: {
      Echo: {
        number: 0,
        params: ['KStr', 'word'],
        run: (text, out) => api.userMemory.writeKStrBuf(out, api.userMemory.readKStr(text)),
      },
      Count: { number: 1, params: ['word'], run: (out) => api.userMemory.writeKSliceBuf(out, WORD, [[1], [2], [3]]) },
    },
  });
  return {
    ...env,
    echo(text, out) {
      const { buf, len } = env.kstr(text);
      return api.syscall(subsystem << 12, buf, len, out).status;
    },
    count: (out) => api.syscall((subsystem << 12) + 1, out).status,
    lenOf: (out) => env.memory.getU32(out + 4),
  };
}

describe('overview', () => {
  test('base::types offers the str, slice and option definitions, each two words or an option head', () => {
    for (const type of [L.KStr, L.KStrBuf, L.KSliceBuf])
      expect([type.size, type.offsets]).toEqual([8, { buf: 0, len: 4 }]);
    for (const type of [L.KSlice, L.KSliceMut]) expect([type.size, type.offsets]).toEqual([8, { ptr: 0, len: 4 }]);
    expect(L.ExtendedOptionHead).toMatchObject({ size: 32, align: 32, offsets: { ty: 0, flags: 16, pad: 20 } });
  });

  test.each([
    ['hdl', 0],
    ['ctx', 16],
    ['info', 48],
    ['config', 56],
    ['exception', 0x43],
    ['syscall', 0x70],
  ])('the module %s answers in subsystem 0', (_, number) => {
    expect(setup().api.syscall(number).status).not.toBe(L.UNSUPPORTED_KERNEL_FUNCTION);
  });
});

describe('KStr', () => {
  test('it is len bytes, with no terminator', () => {
    const { api, kstr } = setup();
    const { buf } = kstr('DETACH_RESOURCE_LIMITS\0');
    const results = [21, 22, 23].map((len) => api.CheckKernelPermission(0, { buf, len }));
    expect(results).toEqual([L.PERMISSION, 0, L.PERMISSION]);
  });

  test.each([[[0xff]], [[0x61, 0xc3]], [[0xc0, 0x80]], [[0xed, 0xa0, 0x80]], [[0xf4, 0x90, 0x80, 0x80]]])(
    'bytes that are not UTF-8 are INVALID_STRING: %j',
    (bytes) => {
      const { api, kstr } = setup();
      expect(api.CheckKernelPermission(0, kstr(bytes))).toBe(L.INVALID_STRING);
      expect(api.DropHandleRight(must(api.openThread()), kstr(bytes))).toBe(L.INVALID_STRING);
    },
  );

  test('so is a JavaScript string that has no UTF-8 form', () => {
    const { api } = setup();
    expect(api.CheckKernelPermission(0, 'a\uD800')).toBe(L.INVALID_STRING);
    expect(api.CheckKernelPermission(0, '😀')).toBe(L.PERMISSION);
  });

  test('a buf that is not readable for len bytes is INVALID_MEMORY', () => {
    const { api, hole, memory } = setup();
    const gap = hole();
    const check = (buf, len) => api.CheckKernelPermission(0, { buf, len });
    const bad = [
      [0, 1],
      [gap, 1],
      [gap - 2, 3],
      [memory.size, 1],
      [gap - 2, 0xffffffff],
      [-4, 1],
      [gap - 2, -1],
    ];
    for (const [buf, len] of bad) expect(check(buf, len)).toBe(L.INVALID_MEMORY);
    expect([check(gap - 2, 2), check(0, 0)]).toEqual([L.PERMISSION, L.PERMISSION]);
  });
});

describe('KStrBuf', () => {
  test('on success buf holds the text, and len its size', () => {
    const { echo, strBuf, lenOf, memory } = withEcho();
    for (const capacity of [7, 64]) {
      const { buf, out } = strBuf(capacity);
      expect([echo('a日本', out), lenOf(out), memory.readString(buf, 7)]).toEqual([0, 7, 'a日本']);
    }
  });

  test('too small a len is INVALID_LENGTH, and is always overwritten with the size needed', () => {
    const { echo, scratch, lenOf } = withEcho();
    const out = scratch.struct(L.KStrBuf, { buf: 0, len: 0 });
    expect([echo('a日本', out), lenOf(out)]).toEqual([L.INVALID_LENGTH, 7]);
  });

  test('after INVALID_LENGTH the buffer is UTF-8 cut at the capacity, and nothing past it is touched', () => {
    const { echo, scratch, memory } = withEcho();
    const bytes = new TextEncoder().encode('aé日😀');
    for (let len = 0; len < bytes.length; len++) {
      const buf = scratch.bytes(new Uint8Array(16).fill(0xaa));
      expect(echo(bytes, scratch.struct(L.KStrBuf, { buf, len }))).toBe(L.INVALID_LENGTH);
      expect([...memory.readBytes(buf, 16)]).toEqual([...bytes.slice(0, len), ...Array(16 - len).fill(0xaa)]);
      // A streaming decoder accepts just what the RFC allows: whole characters, then the start of one.
      const decoder = new TextDecoder('utf-8', { fatal: true });
      expect('aé日😀').toContain(decoder.decode(memory.readBytes(buf, len), { stream: true }));
    }
  });

  test('a buf that is not writable for the bytes written is INVALID_MEMORY, and then len and buf are unchanged', () => {
    const { echo, scratch, hole, lenOf, memory } = withEcho();
    const gap = hole();
    for (const buf of [0, gap, gap - 2]) {
      const out = scratch.struct(L.KStrBuf, { buf, len: 9 });
      expect([echo('abc', out), lenOf(out), memory.getU16(gap - 2)]).toEqual([L.INVALID_MEMORY, 9, 0]);
    }
  });

  test('spare capacity that is not writable may be accepted, and is', () => {
    const { echo, scratch, hole } = withEcho();
    expect(echo('abc', scratch.struct(L.KStrBuf, { buf: hole() - 3, len: 100 }))).toBe(0);
  });

  test('it is passed by pointer, and a bad one is INVALID_MEMORY', () => {
    const { echo, hole, scratch } = withEcho();
    for (const out of [0, hole() - 4, scratch.alloc(16) + 1]) expect(echo('abc', out)).toBe(L.INVALID_MEMORY);
  });
});

describe.each([
  ['KSlice', 'SetSysConfig'],
  ['KSliceMut', 'GetActiveSysConfig'],
])('%s', (_, name) => {
  test('len counts elements', () => {
    const { api, slice } = setup();
    const { ptr } = slice(L.SysConfigOption, [{ head: { flags: 1 } }, { head: { flags: 1 } }, {}]);
    expect([0, 1, 2, 3].map((len) => api[name]({ ptr, len }))).toEqual([0, 0, 0, L.INVALID_OPTION]);
  });

  test('a ptr that cannot be reached for len elements is INVALID_MEMORY', () => {
    const { api, hole } = setup();
    const last = hole() - 64;
    expect(api[name]({ ptr: last, len: 1 })).toBe(L.INVALID_OPTION);
    // 2^26 elements are 2^32 bytes, which a 32-bit product would take for none.
    const bad = [
      [0, 1],
      [last, 2],
      [last, 2 ** 26],
      [last - 1, 1],
      [last, 0.5],
    ];
    for (const [ptr, len] of bad) expect(api[name]({ ptr, len })).toBe(L.INVALID_MEMORY);
  });
});

describe('KSliceBuf', () => {
  test.each([
    [5, 0, [1, 2, 3, 0, 0]],
    [3, 0, [1, 2, 3, 0, 0]],
    [2, L.INVALID_LENGTH, [1, 2, 0, 0, 0]],
    [0, L.INVALID_LENGTH, [0, 0, 0, 0, 0]],
  ])('with room for %i of 3 elements, the result is %i and len becomes 3', (len, status, words) => {
    const { count, scratch, lenOf, memory } = withEcho();
    const buf = scratch.alloc(20);
    const out = scratch.struct(L.KSliceBuf, { buf, len });
    expect([count(out), lenOf(out), array('wasm32', 'u32', 5).read(memory, buf)]).toEqual([status, 3, words]);
  });

  test('a buf that is not writable for the elements written is INVALID_MEMORY, and then nothing is changed', () => {
    const { count, scratch, hole, lenOf, memory } = withEcho();
    const buf = hole() - 8;
    const out = scratch.struct(L.KSliceBuf, { buf, len: 4 });
    expect([count(out), lenOf(out), memory.getU32(buf), count(0)]).toEqual([L.INVALID_MEMORY, 4, 0, L.INVALID_MEMORY]);
  });

  test('spare capacity that is not writable may be accepted, and is', () => {
    const { count, scratch, hole } = withEcho();
    expect(count(scratch.struct(L.KSliceBuf, { buf: hole() - 12, len: 100 }))).toBe(0);
  });
});

describe('base::option', () => {
  test('FLAG_OPTION_IGNORE lets an unknown option pass', () => {
    const { api, slice } = setup();
    const ask = (flags) => api.GetSystemInfo(slice(L.SysInfoRequest, [{ head: { ty: L.EXCEPT_ABORT, flags } }]));
    expect([ask(0), ask(L.FLAG_OPTION_IGNORE), ask(L.OPTION_FLAG_IGNORE)]).toEqual([L.INVALID_OPTION, 0, 0]);
  });
});

describe('base::hdl', () => {
  test('the functions have the numbers 0 to 3 and 8 to 12', () => {
    const { api, kstr } = setup();
    const hdl = must(api.openThread());
    const { buf, len } = kstr('JoinThread');
    const withRight = (number) => api.syscall(number, hdl, buf, len).status;
    expect(api.syscall(0, hdl).status).toBe(L.HANDLE_TYPE_THREAD);
    const shared = must(api.syscall(1, hdl));
    expect(api.IdentifyHandle(must(api.syscall(2, shared)))).toBe(L.HANDLE_TYPE_THREAD);
    expect([api.syscall(3, shared).status, api.syscall(2, shared).status]).toEqual([0, L.INVALID_HANDLE]);
    expect([8, 9, 8, 12, 8].map(withRight)).toEqual([0, 0, L.PERMISSION, 0, 0]);
    expect([10, 8, 11, 8].map(withRight)).toEqual([0, L.PERMISSION, 0, 0]);
  });

  test('a WideHandle is a handle padded with zeros to the width of a Uuid', () => {
    const { scratch, memory } = setup();
    const wide = scratch.struct(L.WideHandle, { hdl: 7 });
    expect([L.WideHandle.size, L.Uuid.size]).toEqual([16, 16]);
    expect(array('wasm32', 'u32', 4).read(memory, wide)).toEqual([7, 0, 0, 0]);
  });

  test('a non-null WideHandle is never a valid UUID', () => {
    const { api, scratch, memory } = setup();
    const { id } = L.HandleOrId.read(memory, scratch.struct(L.HandleOrId, { hdl: { hdl: must(api.openThread()) } }));
    // It is not NIL, and it has neither a version nor a variant.
    expect(L.formatUuid(id)).toMatch(/^00000000-0000-0000-0000-0000(?!0{8})/);
    expect(() => api.createThread({ principal: id })).toThrow(/cannot be a principal/);
  });

  test('IdentifyHandle gives the type in the bottom 16 bits, and the subtype in the top 15', () => {
    const { api } = setup();
    const identify = (type, subtype) =>
      api.IdentifyHandle(must(api.defineHandleType({ name: 't', type, subtype }).open({})));
    expect([identify(3, 0x1000), identify(0xffff, 0x7fff)]).toEqual([0x10000003, 0x7fffffff]);
    const own = [api.openProcess(), api.openThread(), api.CreateSecurityContext()];
    expect(own.map((result) => api.IdentifyHandle(must(result)))).toEqual([1, 2, 5]);
  });

  test('IdentifyHandle gives INVALID_HANDLE for what is not a live handle on the current thread', () => {
    const { api, scratch } = setup();
    const [live, closed] = [must(api.openThread()), must(api.openThread())];
    api.CloseHandle(closed);
    const foreign = api.createThread().run(() => must(api.openThread()));
    for (const hdl of [0, closed, foreign, must(api.ShareHandle(live)), live + 1, scratch.alloc(4), -1, NaN]) {
      expect(api.IdentifyHandle(hdl)).toBe(L.INVALID_HANDLE);
    }
  });
});
