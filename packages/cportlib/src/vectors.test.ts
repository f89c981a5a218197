import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { setUp } from './test-support/setup.js';

function load(name: string) {
  const text = readFileSync(new URL(`test-support/fixtures/${name}.jsonl`, import.meta.url), 'utf8');
  return text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

const singleCalls = load('cportlib');
const sequences = load('cportlib-stateful');
const bytes = (text: string) => Buffer.from(text, 'latin1');

test('every recorded line is loaded', () => {
  expect([singleCalls.length, sequences.length]).toEqual([726, 113]);
});

test.each([...new Set(singleCalls.map(({ fn }) => fn))])('%s gives the recorded results', (name) => {
  const { c, memory, put, get, array } = setUp();
  for (const vector of singleCalls.filter(({ fn }) => fn === name)) {
    const label = JSON.stringify(vector);
    const buffers = vector.args.map((arg) => (typeof arg === 'string' ? put(arg) : undefined));
    const end = array([1]);
    const resolve = (value) =>
      value?.out ? end : value?.off === undefined ? (value ?? 0) : buffers[value.buf] + value.off;
    const reduce = { sign: Math.sign, truth: Boolean }[vector.compare] ?? ((value) => value);

    const result = c[name](...vector.args.map((arg, i) => buffers[i] ?? resolve(arg)));

    expect(reduce(result), label).toBe('ret' in vector ? reduce(resolve(vector.ret)) : undefined);
    expect(memory.getU32(end), label).toBe(vector.end?.off === undefined ? 1 : resolve(vector.end));
    vector.args.forEach((arg, i) => {
      if (typeof arg === 'string') expect(get(buffers[i], arg.length), label).toBe(vector.after[i] ?? arg);
    });
  }
});

/** Each replays a sequence, and returns what the recording has beside `fn` and `args`. */
const replay = {
  getopt({ argv: texts, opts, opterr }) {
    const { c, host, argv, get, str } = setUp();
    const args = argv(texts);
    const calls = [];
    c.opterr = opterr;
    do {
      const ret = c.getopt(texts.length, args, str(opts));
      calls.push({ ret, optind: c.optind, optopt: c.optopt, optarg: c.optarg ? get(c.optarg) : null });
    } while (calls.at(-1).ret !== -1 && calls.length < 50);
    return { calls, stderr: host.stderr.text() };
  },
  ccommand({ stdin, argv0, prompt }) {
    const { c, host, memory, argv, array, words, get } = setUp({ stdin: bytes(stdin) });
    const argvp = array([argv([argv0])]);
    c.pszProgramPrompt_g = prompt ?? 0;
    const ret = c.ccommand(argvp);
    const strings = words(memory.getU32(argvp), ret + 1).map((ptr) => (ptr ? get(ptr) : null));
    return { ret, argv: strings, stderr: host.stderr.text() };
  },
  rand({ seed }) {
    const { c } = setUp();
    if (seed !== null) c.srand(seed);
    return { ret: Array.from({ length: 12 }, () => c.rand()) };
  },
  strtok({ string, delims }) {
    const { c, str, get } = setUp();
    const text = str(string);
    const tokens = delims.map((delim, i) => c.strtok(i === 0 ? text : 0, delim === null ? 0 : str(delim)));
    return { ret: tokens.map((token) => (token ? token - text : null)), after: get(text, string.length + 1) };
  },
  fgetss({ stream, n }) {
    const { c, io, put, get } = setUp({ stdin: bytes(stream) });
    const calls = [];
    do {
      const buffer = put('########');
      const ret = c.fgetss(buffer, n, io.stdin);
      calls.push({ ret: ret === buffer ? 'buffer' : ret || null, after: get(buffer, 8) });
    } while (calls.at(-1).ret !== null && calls.length < 50);
    return { calls };
  },
  fputss({ string }) {
    const { c, io, host, str } = setUp();
    c.fputss(str(string), io.stdout);
    return { written: host.stdout.text() };
  },
  bsearch({ key, table }) {
    const { c, memory, array } = setUp();
    const base = array(table);
    const probes: number[] = [];
    const found = c.bsearch(array([key]), base, table.length, 4, (a, b) => {
      probes.push((b - base) / 4);
      return memory.getI32(a) - memory.getI32(b);
    });
    return { ret: found ? (found - base) / 4 : null, probes };
  },
};

test.each([...new Set(sequences.map(({ fn }) => fn))])('%s gives the recorded sequences', (name) => {
  for (const vector of sequences.filter(({ fn }) => fn === name)) {
    expect({ fn: name, args: vector.args, ...replay[name](vector.args) }).toEqual(vector);
  }
});
