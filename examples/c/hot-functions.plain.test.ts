// C calls the libraries' hottest functions in WebAssembly. These tests hold those to their TypeScript twins.
import { readFileSync } from 'node:fs';
import { compileC, loadProgram } from '@undercroft/c-runtime';
import { abi as cportlibAbi } from '@undercroft/cportlib/abi';
import { abi as keykosAbi } from '@undercroft/keykos/abi';
import { abi as kstrAbi } from '@undercroft/kstr/abi';
import { defaultHost, definePlugin } from '@undercroft/platform-x86';
import { defineAbi } from '@undercroft/platform-x86/abi';
import { traceCalls } from '@undercroft/platform-x86/debug';
import { expect, test } from 'vitest';

// A letter for each parameter: a C string, a set or needle, a byte, a count, an int, a STRING, a kstr.
// A function that gives nothing ends with a dot.
const SHAPES = new Map([
  [
    cportlibAbi,
    {
      ...{ strchr: 'tb', index: 'tb', strrchr: 'tb', rindex: 'tb', strpos: 'tb', strrpos: 'tb', strstr: 'tp' },
      ...{ strspn: 'tp', strcspn: 'tp', strpbrk: 'tp', strrpbrk: 'tp', strtok: 'tp', streq: 'pp' },
      ...{ strcasecmp: 'pp', stricmp: 'tt', cpystr: 'tt', strlwr: 't', strupr: 't', memchr: 'tbn', memcmp: 'ttn' },
      ...{ bcmp: 'ttn', memcpy: 'ttn', memmove: 'ttn', memset: 'tbn', bzero: 'tn.', bcopy: 'ttn.', abs: 'i' },
      ...{ labs: 'i', tolower: 'i', toupper: 'i', iscntrl: 'i', isgraph: 'i', ispunct: 'i' },
    },
  ],
  [
    keykosAbi,
    {
      ...{ sstrlen: 'S', sstrmax: 'S', selemnt: 'Sn', sindex: 'Sb', srindex: 'Sb', sstrpos: 'Sb', sstrrpos: 'Sb' },
      ...{ sstrspn: 'Sp', sstrcspn: 'Sp', sstrpbrk: 'Sp', sstrcmp: 'SS', sstrncmp: 'SSn', szero: 'S.' },
      ...{ sstrapc: 'Sb.', sstrcat: 'SS', sstrcpy: 'SS', substr: 'SSnn', sstrtok: 'SnpS' },
    },
  ],
  [
    kstrAbi,
    { kslen: 'k', kscmp: 'kk', ksfind: 'kkn', ksfindc: 'kbn', ksfindlastc: 'kb', kscount: 'kk', kscountc: 'kb' },
  ],
]);
const ALL = Object.assign({}, ...SHAPES.values());
const NAMES = Object.keys(ALL);

function caseFor(name, index) {
  const types = { t: '(void *)', p: '(void *)', S: '(void *)', k: '*(kstr *)' };
  const args = [...ALL[name].replace('.', '')].map((kind, i) => `${types[kind] ?? ''}${'abcd'[i]}`);
  const call = `${name}(${args.join(', ')})`;
  return `case ${index}: return ${ALL[name].endsWith('.') ? `${call}, 0` : `(long)${call}`};`;
}

const MAIN_C = `
#include <cportlib.h>
#include <sstring.h>
#include <k/str.h>
#include <driver.h>

static long call(int which, long a, long b, long c, long d) {
  switch (which) {
    ${NAMES.map(caseFor).join('\n')}
    case -1: return (long)memcpy((void *)a, (void *)b, 4);
    case -2: return (long)memmove((void *)a, (void *)b, 4);
    default: return (long)memset((void *)a, b, 4);
  }
}

int main(void) { drive(call); }
`;

let work;
const driver = definePlugin({ name: 'driver', setup: (platform) => ({ drive: (call) => work(platform, call) }) });
const libraries = [
  ...SHAPES.keys(),
  defineAbi({ plugin: driver, headers: { 'driver.h': ['void drive(long (*call)(int, long, long, long, long))'] } }),
];

async function build(source, options = {}) {
  const { wasm } = await compileC({ files: ['main.c'], sources: { 'main.c': source }, libraries, ...options });
  return loadProgram(wasm, { libraries });
}

const program = await build(MAIN_C, { optimize: 2 });

/** Runs `body` inside the program, with a way to make a call from C. */
function inC(body, beforeStart = undefined) {
  let result;
  work = (platform, call) => {
    const fromC = (name, a = 0, b = 0, c = 0, d = 0) =>
      call(typeof name === 'number' ? name : NAMES.indexOf(name), a, b, c, d);
    result = body(platform, fromC);
  };
  const { error } = program.run({ beforeStart });
  if (error) throw error;
  return result;
}

/** Any wrapper on a library sends C's calls to its TypeScript. */
function inTypeScript(platform, plugins) {
  for (const plugin of plugins) {
    const api = platform.use(plugin);
    for (const name of NAMES) if (name in api) api[name] = api[name].bind(api);
  }
}

const ARENA = 1024;
const LAST_PAGE = 40000;

/** Seeded calls on texts at the end of the memory, some with bad pointers. Gives each result and what it changed. */
function exercise(name) {
  return ({ memory }, call) => {
    // Both runs end their memory at the same page, whatever each has allocated.
    memory.wasm.grow(LAST_PAGE - memory.size / 65536);
    const end = LAST_PAGE * 65536;
    let state = NAMES.indexOf(name) + 1;
    const below = (limit) => ((state = Math.imul(state, 1664525) + 1013904223) >>> 8) % limit;
    const letter = () => 'aaaabbAB ,\xe1\xc1['.charCodeAt(below(13));
    let next;
    const put = (bytes) => (memory.writeBytes((next -= bytes.length), bytes), next);
    const letters = (most) => Array.from({ length: below(most) }, letter);
    const words = (...values) => [...new Uint8Array(Uint32Array.from(values).buffer)];
    const orBad = (ptr) => (below(12) ? ptr : [0, 0, 16, end - 1, end + 9][below(5)]);
    const text = (most) => orBad(put([...letters(most), ...(below(8) ? [0] : [])]));
    const make = {
      t: () => text(below(2) ? 20 : 300),
      p: () => text(below(4) ? 4 : 30),
      b: () => (below(6) ? letter() - 256 * below(2) : 0),
      n: () => (below(12) ? below(below(2) ? 6 : 70) : -1 - below(3)),
      i: () => (below(20) ? below(300) - 20 : -(2 ** 31)),
      k: () => put(words(below(4) ? 1 + below(below(2) ? 3 : 40) : 0, 0, text(100), 0)),
      S() {
        const bytes = letters(below(2) ? 4 : 150);
        const length = below(15) ? bytes.length - below(2) * below(bytes.length + 1) : below(200) - 20;
        return orBad(put([...words(below(15) ? bytes.length : below(400) - 20, length), ...bytes]));
      },
    };
    return Array.from({ length: 300 }, () => {
      memory.fill(end - ARENA, 0x61, ARENA);
      next = end - below(2) * below(200);
      const args = [...ALL[name].replace('.', '')].map((kind) => make[kind]());
      let outcome;
      try {
        outcome = [call(name, ...args), name === 'strtok' && call(name, 0, args[1])];
      } catch (error) {
        outcome = `${error.name}: ${error.message}`;
      }
      return `${args} ${outcome} ${Buffer.from(memory.view(end - ARENA, ARENA)).toString('latin1')}`;
    });
  };
}

test.each(NAMES)('%s does as its TypeScript twin, above 2 GiB', (name) => {
  const expected = inC(exercise(name), inTypeScript);
  expect(new Set(expected).size).toBeGreaterThan(100);
  expect(inC(exercise(name))).toEqual(expected);
});

test('every hot function is among those, and C reaches it without JavaScript', () => {
  for (const [{ hot }, shapes] of SHAPES) {
    const exported = WebAssembly.Module.exports(new WebAssembly.Module(new Uint8Array(hot.binary)));
    expect(exported.map(({ name }) => name).sort()).toEqual(Object.keys(shapes).sort());
  }
  const checksIn = ({ heap, memory }, call) => {
    const text = heap.allocString('one two');
    const [counted, measured] = [
      [4, 4, 0, 0],
      [7, 0, text, 0],
    ].map((words) => heap.allocBytes(Uint32Array.from(words)));
    let checks = 0;
    memory.check = () => void checks++;
    return [call('strpos', text, 0x74), call('sstrpos', counted, 0), call('kscountc', measured, 0x6f), checks];
  };
  expect(inC(checksIn)).toEqual([4, 0, 2, 0]);
  expect(inC(checksIn, inTypeScript)).toEqual([4, 0, 2, 3]);
});

test("cportlib's recorded results hold from C", () => {
  const path = new URL('../../packages/cportlib/src/test-support/fixtures/cportlib.jsonl', import.meta.url);
  const lines = readFileSync(path, 'utf8').trim().split('\n');
  const vectors = lines.map((line) => JSON.parse(line)).filter(({ fn }) => fn in ALL);
  expect(vectors.length).toBeGreaterThan(400);
  inC(({ heap, memory }, call) => {
    for (const { fn, args, ret, after, compare } of vectors) {
      const label = JSON.stringify({ fn, args });
      const buffers = args.map((arg) => (typeof arg === 'string' ? heap.allocBytes(Buffer.from(arg, 'latin1')) : null));
      const resolve = (value) => (value?.off === undefined ? (value ?? 0) : buffers[value.buf] + value.off);
      const reduce = { sign: Math.sign, truth: Boolean }[compare] ?? ((value) => value);
      const result = call(fn, ...args.map((arg, i) => buffers[i] ?? resolve(arg)));
      if (!ALL[fn].endsWith('.')) expect(reduce(result), label).toBe(reduce(resolve(ret)));
      args.forEach((arg, i) => {
        if (typeof arg !== 'string') return;
        expect(Buffer.from(memory.view(buffers[i], arg.length)).toString('latin1'), label).toBe(after[i] ?? arg);
      });
    }
  });
});

test('C and TypeScript take turns with one strtok', () => {
  const words = inC((platform, call) => {
    const c = platform.use(cportlibAbi.plugin);
    const [text, space] = ['a b c d', ' '].map((string) => platform.heap.allocString(string));
    const tokens = [call('strtok', text, space), c.strtok(0, ' '), call('strtok', 0, space), c.strtok(0, ' ')];
    return [...tokens.map((token) => platform.memory.readString(token)), call('strtok', 0, space)];
  });
  expect(words).toEqual(['a', 'b', 'c', 'd', 0]);
});

test('a trace sees every call but the small copies, which keep their ways with NULL and overlap', () => {
  const lines = [];
  const trace = (platform) => traceCalls(platform, platform.use(cportlibAbi.plugin), (line) => lines.push(line));
  inC(({ heap, memory }, call) => {
    const text = heap.allocString('abcdefgh');
    expect([call(-1, 0, text), call(-1, text, 0), call(-2, 0, text), call(-3, 0, 1)]).toEqual([0, 0, text, 0]);
    expect([call(-1, text + 1, text), call(-2, text, text + 3), call(-3, text + 4, 0x21)]).toEqual([
      text + 1,
      text,
      text + 4,
    ]);
    expect(memory.readString(text)).toBe('cdfg!!!!');
    call('memcpy', text, text, 4);
    call('strchr', text, 0);
    call('abs', -1);
  }, trace);
  expect(lines.map((line) => line.split('(')[0])).toEqual(['memcpy', 'strchr', 'abs']);
});

test.each([0, 2])('at -O%d, old code may call by the wrong type, or have its own memcpy', async (optimize) => {
  const source = `
    #include <cportlib.h>
    extern void *memcpy();
    extern int other();
    main() { char to[4]; memmove(to, "abc", 4); memcpy(to, "x", other()); puts(to); return 0; }`;
  const own = `
    #include <cportlib.h>
    void *memcpy(void *to, const void *from, size_t n) { *(char *)to = '#'; return to; }`;
  const other = `int strpos(); other() { return strpos("ab", 'b', 7); }`;
  const sources = { 'main.c': source, 'own.c': own, 'other.c': other };
  const built = await build(source, { files: Object.keys(sources), sources, optimize, std: 'gnu89' });
  const host = defaultHost();
  expect([built.run({ host }).report, host.stdout.text()]).toEqual(['', '#bc\n']);
});
