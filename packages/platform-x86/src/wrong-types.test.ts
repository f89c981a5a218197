import { expect, test } from 'vitest';
import { sweepWrongTypes } from '../../../tools/wrong-types/index.js';
import * as exports from './index.js';
import * as testing from './testing/index.js';

const { byteKernels, createPlatform, MemoryFault, struct, TextScans } = exports;

const IMPLEMENTED_BY_USERS = 'users implement it, and the platform calls it';
const point = struct('wasm32', { x: 'i32' });

/** An address or a size that is none has always been refused by value, in the one way for numbers and the rest. */
const refusesByValue = (error: Error) =>
  error instanceof MemoryFault
    ? /is not an address|outside the memory|no block|not a block|not all in use/.test(error.message)
    : /must be an integer from 0|the ABI must be|no field '|cannot be converted to a BigInt/.test(error.message);

test.each([false, true])('memory, heap, layouts, kernels and formats refuse wrong types (checked: %s)', (checked) => {
  const problems = sweepWrongTypes({
    entry: new URL('index.ts', import.meta.url),
    exports,
    only: (file) => /src\/(memory|scratch|layout|heap|kernels|format)\/|byte-kernels|errors\.ts/.test(file),
    setUp: () => ({ platform: createPlatform({ checked }) }),
    alsoRefuses: refusesByValue,
    subjects: {
      Memory: ({ platform }) => platform.memory,
      Heap: ({ platform }) => platform.heap,
      Pages: ({ platform }) => platform.pages,
      Scratch: ({ platform }) => platform.scratch(),
      StructLayout: () => point,
      Layout: () => exports.array('wasm32', 'i32', 1),
      TextScans: ({ platform }) => new TextScans(platform.memory, platform.use(byteKernels)),
    },
    samples: {
      platform: ({ platform }) => platform,
      layout: () => point,
      name: () => 'x',
      fields: () => ({ x: 'i32' }),
      'Layout.write.value': () => [1],
      'StructLayout.set.value': () => 1,
      'StructLayout.write.value': () => ({ x: 1 }),
      'Memory.readString.text': ({ platform }) => platform.heap.allocString('a'),
      base: () => 10,
      capacity: () => 100,
    },
    except: {
      Allocator: IMPLEMENTED_BY_USERS,
      AllocatorDefinition: IMPLEMENTED_BY_USERS,
      BlockTracker: 'it stores no data, and unchecked it does nothing',
      HeapFunctions: 'WebAssembly calls them, and has only words',
      formatAddress: 'it shows any value, for the errors that refuse one',
      'checkSize.what': 'it is only shown',
      'Memory.contains': 'what is no range is not inside',
      'Memory.setF32.value=NaN': 'it is a float',
      'Memory.setF64.value=NaN': 'it is a float',
      'integerText.base=undefined': 'it is 10',
      'new TextScans': 'a wrong memory fails at its first use',
      'readVarargs.memory': 'a wrong memory fails at its first use',
    },
  });
  expect(problems).toEqual([]);
});

test('the conformance suite refuses wrong types', () => {
  const entry = new URL('testing/index.ts', import.meta.url);
  const setUp = () => ({ platform: createPlatform() });
  expect(sweepWrongTypes({ entry, exports: testing, setUp })).toEqual([]);
});

test('the sweep reports a wrong value that is accepted, or refused without its name', () => {
  const entry = new URL('testing/index.ts', import.meta.url);
  const careless = { allocatorConformance: (_, options) => Object.keys(options) };
  const problems = sweepWrongTypes({ entry, exports: careless, setUp: () => ({ platform: createPlatform() }) });
  expect(problems).toContain('allocatorConformance.options=unknown: was accepted');
  expect(problems).toContainEqual(expect.stringMatching(/^allocatorConformance.create=text: gave TypeError/));
});
