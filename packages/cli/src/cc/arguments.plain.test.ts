import { expect, test } from 'vitest';
import { scratchFolder } from '../test-support/scratch-folder.js';
import { parseArguments } from './arguments.js';
import { splitWords } from './words.js';

const { file } = scratchFolder();
const parse = (line) => parseArguments(line.split(' '));

test("Debian's default flags change only what they say", () => {
  const hardening = '-fstack-protector-strong -fstack-clash-protection -fcf-protection -Wl,-z,relro -Wl,-z,now';
  const others = '-fPIC -pipe -march=native -Wl,-E -Wl,-rpath -Wl,/opt -rdynamic --param x=1 -Xlinker --as-needed';
  expect({ ...parse(`a.c ${hardening} ${others}`) }).toEqual({ ...parse('a.c') });
});

test('flags keep their order, and the last of a kind wins', () => {
  expect(parse('-UA -DA=1 -D B -Wp,-DC,-UB -O3 -Os -g -g0 -funsigned-char -isystem inc').source).toMatchObject({
    sourceFlags: ['-UA', '-DA=1', '-DB', '-DC', '-UB', '-isystem', 'inc'],
    codeFlags: ['-funsigned-char'],
    optimize: 's',
    debug: false,
  });
  expect([parse('-E -c').stage, parse('-c -S').stage, parse('-c -MM').stage]).toEqual([
    'preprocessed',
    'assembly',
    'rules',
  ]);
});

test("run's long names and joined letters are taken", () => {
  const request = parse('--output=x --include inc --define=A --optimize 2 --std=gnu89 --warn all -gw -- -odd.c');
  expect(request).toMatchObject({ output: 'x', inputs: [{ name: '-odd.c' }] });
  expect(request.source).toMatchObject({
    includeDirs: ['inc'],
    sourceFlags: ['-DA', '-Wall'],
    optimize: '2',
    std: 'gnu89',
    debug: true,
    warnings: false,
  });
});

test("the linker's flags that mean something are kept", () => {
  const request = parse('-Wl,--whole-archive,-lx -Wl,--no-whole-archive y.a -Wl,--wrap=f,-u,g,-Map,m -z muldefs');
  expect(request.inputs).toMatchObject([
    { name: 'x', isLibrary: true, whole: true },
    { name: 'y.a', whole: false },
  ]);
  expect(request).toMatchObject({ mapFile: 'm', link: { wrapped: ['f'], required: ['g'], allowDuplicates: true } });
});

test.each([
  ...[
    '-shared',
    '-m64',
    '-msse2',
    '-nostdlib',
    '-fopenmp',
    '-fsanitize=thread',
    '-frounding-math',
    '-fwhatever',
    '-O2x',
  ],
  ...['-Wl,--defsym=a=1', '-Wl,-z,stack-size=1', '-Wl,-rpath', '-x c++', '-Wa,-mfoo', '--coverage', '-undefined', '-o'],
])('%s is refused by its whole name', (flag) => {
  expect(() => parse(`a.c ${flag}`)).toThrow(`'${flag}'`);
});

test('a response file is split as gcc splits it, and may name others', () => {
  expect(splitWords(String.raw` a\ b "c 'd'"e '' '\"' `, 'text')).toEqual(['a b', "c 'd'e", '', '"']);
  expect(() => splitWords('a "b', 'text')).toThrow('text: it ends inside a quote');
  const inner = file('inner', Buffer.from('\ufeff-c\r\né.c\r\n', 'utf16le'));
  expect(parse(`@${file('outer', `-o x @${inner}`)}`)).toMatchObject({
    stage: 'object',
    output: 'x',
    inputs: [{ name: 'é.c' }],
  });
  expect(() => parse(`@${file('loop', `@${inner.replace('inner', 'loop')}`)}`)).toThrow('includes itself');
});
