import { expect, test } from 'vitest';
import * as L from '../index.js';
import { setup } from '../test-support/setup.js';

const ty = L.parseUuid('0885f9b1-ba7e-597d-a0f3-a1eb554e6fd9');
const ANYWAY = L.SYS_CONFIG_OPTION_FLAG_IGNORE_VALIDITY;
const AVX = { base_extensions: (1 << 9) | (1 << 18), xsave_extensions: 7n };
const NONE = { base_extensions: 0, xsave_extensions: 0n };

function configuring() {
  const { api, slice, memory } = setup();
  const option = (flags, fields) => ({ x86_extensions: { head: { ty, flags }, ...fields } });
  function get(name) {
    const options = slice(L.SysConfigOption, [option(1, { special_flags: 1, base_extensions: 1, pad: [1] })]);
    expect(api[name](options)).toBe(0);
    return { options, ...L.SysConfigRequireX86ThreadExtensions.read(memory, options.ptr) };
  }
  const set = (...options) =>
    api.SetSysConfig(
      slice(
        L.SysConfigOption,
        options.map((each) => option(...each)),
      ),
    );
  return { api, get, set };
}

test('no extensions are provided or active, and that answer can be set', () => {
  const { api, get } = configuring();
  for (const name of ['GetProvidedSysConfig', 'GetActiveSysConfig']) {
    expect(get(name)).toMatchObject({ ...NONE, head: { flags: 0 } });
    expect(api.SetSysConfig(get(name).options)).toBe(0);
  }
});

test('an unsupported setting is INVALID_OPTION, or is skipped if it can be ignored', () => {
  const { get, set } = configuring();
  expect([set([0, AVX]), set([L.OPTION_FLAG_IGNORE, AVX])]).toEqual([L.INVALID_OPTION, 0]);
  expect(get('GetActiveSysConfig')).toMatchObject(NONE);
});

test('with IGNORE_VALIDITY it becomes active for this thread, though it is not provided', () => {
  const { api, get, set } = configuring();
  expect(set([ANYWAY, AVX])).toBe(0);
  const elsewhere = api.createThread().run(() => get('GetActiveSysConfig'));
  expect([get('GetActiveSysConfig'), get('GetProvidedSysConfig'), elsewhere]).toMatchObject([AVX, NONE, NONE]);
});

test.each([
  ['special flags', { special_flags: 1 }],
  ['padding', { pad: [0, 0, 0, 1] }],
  ['components without XSAVE', { xsave_extensions: 1n }],
  ['the SSE component without SSE', { base_extensions: 1 << 18, xsave_extensions: 3n }],
  ['part of AVX-512', { ...AVX, xsave_extensions: 0x27n }],
  ['part of AMX', { ...AVX, xsave_extensions: 0x20001n }],
])('%s is INVALID_OPTION whatever the flags, and then nothing is set', (_, fields) => {
  const { get, set } = configuring();
  expect(set([ANYWAY, AVX], [ANYWAY | 1, fields])).toBe(L.INVALID_OPTION);
  expect(get('GetActiveSysConfig')).toMatchObject(NONE);
});
