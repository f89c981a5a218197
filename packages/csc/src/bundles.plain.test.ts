import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { buildSync } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';

function bundle(contents: string) {
  const stdin = { contents, resolveDir: import.meta.dirname };
  const options = { bundle: true, write: false, format: 'esm', platform: 'node', target: 'es2022' } as const;
  return buildSync({ ...options, stdin, conditions: ['undercroft-source'] }).outputFiles[0].text;
}

test('the container classes come without sockets, locks, streams or the historical functions', () => {
  const parts = ['SYS_connect', 'F_SETLK', 'fdopen', 'CSChashNew', 'CSCsock'];
  const included = (names: string) => {
    const code = bundle(`export { ${names} } from './index.js'`);
    return parts.filter((part) => code.includes(part));
  };
  expect(included('AvlTree, HashTable, List, MemList, SymbolTable')).toEqual([]);
  expect(included('csc')).toEqual(parts);
});

test.runIf(process.platform === 'linux')('without koffi, what needs it says so, and the rest works', () => {
  const cwd = mkdtempSync(`${tmpdir()}/undercroft-`);
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const input = bundle(`
    import { createPlatform } from '@undercroft/platform-x86';
    import { nodeHost } from '@undercroft/platform-x86/node';
    import { csc } from './index.js';
    const platform = createPlatform({ host: nodeHost({ bindAddress: '127.0.0.1' }) });
    const c = platform.use(csc), out = platform.heap.calloc(1, 4), list = c.CSCmemInit(0, null, null, 0, 0);
    const report = (result) => console.log([result, /optional package koffi/.test(c.lastError)].join());
    report(c.CSCfileOpen('a/b', 0, 64, list, 0) !== 0);
    report(c.CSCfileWriteLock(3, 0, 0, 0));
    report(c.CSCsockPassiveTCP(out, '0', 1, null));
    report(c.CSCfileGetUserHomeDir('root', 64, list, 0));
    report(c.CSCsysInstallSignal(10, () => {}, 0));
    c.CSCioBufWrite(1, out, 2);`);
  const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module'], { cwd, input, env: {} });
  expect(`${stderr}${stdout}`).toBe('true,false\n-1,true\n7,true\n0,true\n-1,true\n2\nFFFF\n');
});
