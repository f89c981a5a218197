// The folder is under the system's temporary one, so no node_modules is above it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { scratchFolder } from '../test-support/scratch-folder.js';
import { shellIn } from '../test-support/shell.js';
import { readStandalone, writeStandalone } from './format.js';

const { folder, file } = scratchFolder();
const shell = shellIn(folder);
const support = join(import.meta.dirname, '../test-support');
const modules = join(import.meta.dirname, '../../../platform-x86/node_modules');
const printed = (out, status = 0) => ({ status, out, err: '' });
const failed = (status, cause) => ({ status, out: '', err: expect.stringMatching(`^.*: .*${cause}.*\n$`) });

/** Every byte, and all that could end a comment or be taken for its guard. */
const DATA = Buffer.concat([Buffer.from(Array.from({ length: 256 }, (_, i) => i)), Buffer.from('*/ **/ *\0/ *\0\0*')]);

const PLUGIN = `
  import { definePlugin } from 'undercroft';
  import { defineAbi } from '@undercroft/platform-x86/abi';
  import { factor } from './factor.cjs';
  export const scale = definePlugin({ name: 'scale', setup: () => ({ scale: (n) => n * factor }) });
  export const abi = defineAbi({ plugin: scale, headers: { 'scale.h': ['int scale(int n)'] } });`;

test('the format gives back any bytes', () => {
  const parts = { runtime: '"é*/"', wasm: DATA, plugins: ['*/\n'] };
  expect(readStandalone(writeStandalone('0;', parts))).toEqual(parts);
});

describe.runIf(process.platform === 'linux')('a standalone program', () => {
  beforeAll(() => {
    file('data.bin', DATA);
    file('factor.cjs', 'exports.factor = 6;');
    file('scale.mjs', PLUGIN);
    file('scaled.c', '#include <scale.h>\nint main(void) { return scale(7); }');
    const cc = `undercroft cc --standalone --embed data=data.bin '${support}/handed-on.c'`;
    const withPlugin = 'undercroft cc --standalone --plugin scale.mjs scaled.c';
    expect(shell(`${cc} -o tool && ${cc} --checked -o checked && ${withPlugin} && mkdir inner`)).toEqual(printed(''));
  }, 240_000);

  test('has its own name, all its arguments, its input and its status, and Node takes none of them', () => {
    expect(shell(`./tool --version '' 'a b' -- -e`)).toEqual(printed('[./tool][--version][][a b][--][-e]', 3));
    expect(shell('echo text | ./tool cat')).toEqual(printed('text\n'));
  });

  test.each(['tool', 'checked'])('%s holds an embedded file and its library', (name) => {
    expect(shell(`./${name} data | cmp - data.bin && ./${name} shout hi`)).toEqual(printed('HI\n'));
  });

  test('holds no other library, and no compiler', () => {
    const { runtime } = readStandalone(readFileSync(join(folder, 'tool')));
    expect(runtime).toContain('strupr');
    expect(runtime).not.toMatch(/CSClistInsert|kcli_parse|kiosend|lilium|yowasp/);
  });

  test('reports a memory bug as run does', () => {
    const ran = shell('./checked overrun');
    expect(ran).toEqual({ status: 139, out: '', err: expect.stringContaining('handed-on.c:17') });
    expect(ran).toEqual(shell('undercroft run checked -- overrun'));
  });

  test('runs under any name, beside a package.json that Node could not read', () => {
    const names = String.raw`x.json x.node x.wasm x.ts "it's a tool" -x $'\xe9'`;
    const script = `mkdir odd && cd odd && echo { > package.json; for name in ${names}; do cp ../tool "./$name"; "./$name" shout a; done`;
    expect(shell(script)).toEqual(printed('A\n'.repeat(7)));
  });

  test.each(['module', 'commonjs'])('can be given to Node where the type is %s', (type) => {
    const setUp = `mkdir ${type} && cd ${type} && echo '{"type":"${type}"}' > package.json && cp ../tool t.js && cp ../tool .`;
    expect(shell(`${setUp} && node tool shout a && node t.js shout b`)).toEqual(printed('A\nB\n'));
  });

  test('runs through a link on the PATH, from another folder, and with limited addresses', () => {
    const script =
      'mkdir bin && ln -s ../tool bin/t && PATH=$PWD/bin:$PATH && (ulimit -v 8000000; t --help) ; cd / && t shout a';
    expect(shell(script)).toEqual(printed(`[${folder}/bin/t][--help]A\n`));
  });

  test('reaches every file, until --dir confines it', () => {
    const cat = '../tool cat ../factor.cjs';
    expect(shell(`cd inner && ${cat}`)).toEqual(printed('exports.factor = 6;'));
    expect(shell(`cd inner && UNDERCROFT_FLAGS='--dir .' ${cat}`)).toEqual(printed('Permission denied\n', 1));
    expect(shell(`cd inner && UNDERCROFT_FLAGS='--dir=..' ${cat}`)).toEqual(printed('exports.factor = 6;'));
    expect(shell("UNDERCROFT_FLAGS='--dir .' ./tool socket")).toEqual(printed('Permission denied\n'));
  });

  test('runs commands, but once confined only with --exec', () => {
    const echo = `NODE_PATH='${modules}' ./tool system 'echo hi'`;
    expect(shell(`${echo} && UNDERCROFT_FLAGS='--dir . --exec' ${echo}`)).toEqual(printed('hi\nhi\n'));
    expect(shell(`UNDERCROFT_FLAGS='--dir .' ${echo}`)).toEqual(printed('Permission denied\n'));
  });

  test('has sockets only where it finds koffi', () => {
    expect(shell('./tool socket')).toEqual(printed('Function not implemented\n'));
    expect(shell(`NODE_PATH='${modules}' ./tool socket`)).toEqual(printed('open\n'));
  });

  test.each([
    ['--trace', 64, 'needs undercroft run'],
    ['--checked', 64, 'no checks'],
    ['--dir nowhere', 66, 'no such file'],
  ])('refuses the flag %s', (flags, status, cause) => {
    expect(shell(`UNDERCROFT_FLAGS='${flags}' ./tool`)).toEqual(failed(status, cause));
  });

  test('holds a plugin, which run must be given', () => {
    expect(shell('mkdir away && cp a.out away && cd away && ./a.out')).toEqual(printed('', 42));
    expect(shell('undercroft run a.out')).toEqual(failed(78, "plugin 'scale'"));
    expect(shell('undercroft run --plugin scale.mjs a.out')).toEqual(printed('', 42));
  });

  test.each([
    ['console.assert(import.meta.url);', 'bad.mjs: it uses import.meta'],
    ['await 0;', 'bad.mjs:1: Top-level await'],
    ['export const load = (name) => import(name);', 'bad.mjs:1: This "import" expression'],
  ])('refuses a plugin with %s', (line, cause) => {
    file('bad.mjs', line + PLUGIN);
    const before = readdirSync(folder);
    expect(shell('undercroft cc --standalone --plugin bad.mjs scaled.c -o bad')).toEqual(failed(78, cause));
    expect(readdirSync(folder)).toEqual(before);
  });

  test("cannot have a module's name", () => {
    expect(shell('undercroft cc --standalone scaled.c -o x.wasm')).toEqual(failed(64, "module's name"));
  });

  test.each([
    ['head -c 2000 tool', 'damaged'],
    ['head -c -9 tool', 'damaged'],
    ["sed 's/strupr/strlwr/' tool", 'damaged'],
    ["sed '2s/format 1/format 2/' tool", 'format 2'],
  ])('after %s it says so', (change, cause) => {
    expect(shell(`${change} > changed; sh changed`)).toEqual(failed(65, cause));
    expect(shell('undercroft run changed')).toEqual(failed(65, cause));
  });

  test('run takes a file of format 1', () => {
    expect(shell(`undercroft run '${support}/fixtures/standalone-1' -- one`)).toEqual(printed('format 1 */ one\n'));
  });
});
