import { createPlatform } from '@undercroft/platform-x86';
import { runClang, runLLVM } from '@yowasp/clang';
import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { adopt, pack } from './parcels.js';

let compiled: WebAssembly.Module;

beforeAll(async () => {
  const source = readFileSync(new URL('parcels.c', import.meta.url), 'utf8');
  const flags = ['-O2', '-mexec-model=reactor', '-Wl,--export=malloc,--export=free'];
  // Loading first is the only way to silence the progress report: runClang does not pass the option on.
  await runLLVM(null, {}, { fetchProgress() {} });
  const files = await runClang(['clang', ...flags, 'parcels.c', '-o', 'parcels.wasm'], { 'parcels.c': source });
  compiled = new WebAssembly.Module(files['parcels.wasm']);
});

test.each([
  ["from the module's malloc", adopt],
  ['that it grows itself', ({ memory }) => createPlatform({ memory })],
  ['in checked mode', ({ memory, malloc, free }) => createPlatform({ memory, malloc, free, checked: true })],
])('strings and structs cross both ways while the memory grows, with pages %s', (_, create) => {
  const module = new WebAssembly.Instance(compiled).exports;
  module._initialize();
  const platform = create(module);
  const keepsake = platform.heap.allocString('still here');
  const sizes = [1, 1000, 100_000, 3_000_000].map((length) => {
    const parcels = [
      { label: 'é'.repeat(length), kilograms: 1.5 },
      { label: '日本', kilograms: 2 },
    ];
    const { label, kilograms } = pack(module, platform, parcels);
    expect(label === `${parcels[0].label}+日本`).toBe(true);
    expect(kilograms).toBe(3.5);
    return platform.memory.size;
  });
  expect(sizes[3]).toBeGreaterThan(sizes[0] + 10_000_000);
  expect(platform.memory.readString(keepsake)).toBe('still here');
  platform.heap.validate();
});
