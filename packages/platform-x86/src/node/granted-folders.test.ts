import nodeFs from 'node:fs';
import { memfs } from 'memfs';
import { describe, expect, test } from 'vitest';
import * as u from '../index.js';
import { caller, temporaryFolder } from '../syscalls/test-support/caller.js';
import { nodeHost } from './index.js';

const CREATE = u.O_WRONLY | u.O_CREAT;

describe.each(['node:fs', 'memfs'])('granted folders over %s', (kind) => {
  function setUp(options: { root?: string; dirs?: string[] } = {}) {
    const fs = kind === 'memfs' ? (memfs().fs as unknown as typeof nodeFs) : nodeFs;
    const base = kind === 'memfs' ? '/base' : temporaryFolder();
    for (const folder of ['root/dir', 'root-twin', 'data']) fs.mkdirSync(`${base}/${folder}`, { recursive: true });
    for (const file of ['root/a.txt', 'outside.txt', 'root-twin/b.txt', 'data/c.txt']) {
      fs.writeFileSync(`${base}/${file}`, file);
    }
    const links = {
      'root/dir/in': '../a.txt',
      'root/absolute-in': `${base}/root/a.txt`,
      'root/out': '../outside.txt',
      'root/absolute-out': `${base}/outside.txt`,
      'root/up': '..',
      'root/dangling': '../new.txt',
      alias: 'root',
    };
    for (const [link, target] of Object.entries(links)) fs.symlinkSync(target, `${base}/${link}`);
    const dirs = options.dirs?.map((dir) => `${base}/${dir}`);
    const host = nodeHost({ fs, root: `${base}/${options.root ?? 'root'}`, dirs });
    return { fs, base, ...caller({ host }) };
  }

  test('a path or link that stays inside opens', () => {
    const { base, call, read } = setUp();
    for (const path of ['dir/in', 'absolute-in', 'dir/../a.txt', '../root/a.txt', `${base}/root/a.txt`]) {
      expect(read(call('open', path, u.O_RDONLY)), path).toBe('root/a.txt');
    }
  });

  test('one that leaves fails in the same way whether or not its file exists', () => {
    const { base, attempt } = setUp();
    const paths = ['out', 'absolute-out', '../outside.txt', 'up/outside.txt', '..', '/', '../root-twin/b.txt'];
    paths.push('../missing', `${base}/outside.txt`, '../data/../root/a.txt', '../missing/../root/a.txt');
    for (const path of paths) expect(attempt('open', path, u.O_RDONLY), path).toBe('EACCES');
  });

  test('no call reads or changes anything outside', () => {
    const { fs, base, attempt, make } = setUp();
    const snapshot = () => [fs.readdirSync(base), fs.statSync(`${base}/outside.txt`).mode];
    const before = snapshot();
    const calls: [string, ...(string | number)[]][] = [
      ['open', 'dangling', CREATE, 0o644],
      ['open', 'out', CREATE | u.O_TRUNC, 0o644],
      ['mkdir', 'up/new', 0o755],
      ['rmdir', '../data'],
      ['unlink', 'up/outside.txt'],
      ['rename', 'a.txt', '../new.txt'],
      ['rename', '../outside.txt', 'new.txt'],
      ['link', '../outside.txt', 'new.txt'],
      ['link', 'a.txt', '../new.txt'],
      ['symlink', 'a.txt', '../new.txt'],
      ['readlink', '../alias', make(u.stat64), 50],
      ['stat64', 'out', make(u.stat64)],
      ['access', 'out', u.F_OK],
      ['chmod', 'out', 0],
      ['utimes', 'out', 0],
      ['chdir', '..'],
    ];
    for (const call of calls) expect(attempt(...call), call.join()).toBe('EACCES');
    expect([attempt('symlink', '../x', 'new'), attempt('symlink', '/x', 'new')]).toEqual(['EPERM', 'EPERM']);
    expect([attempt('link', 'out', 'new'), attempt('rmdir', `${base}/root`)]).toEqual(['EPERM', 'EBUSY']);
    expect(attempt('unlink', 'out')).toBe(0);
    expect(snapshot()).toEqual(before);
    expect(fs.readFileSync(`${base}/outside.txt`, 'utf8')).toBe('outside.txt');
  });

  test('renaming a link that leads outside moves only the link', () => {
    const { fs, base, call, attempt } = setUp();
    call('rename', 'out', 'a.txt');
    expect([attempt('open', 'a.txt', u.O_RDONLY), attempt('open', 'out', u.O_RDONLY)]).toEqual(['EACCES', 'ENOENT']);
    expect(fs.readFileSync(`${base}/outside.txt`, 'utf8')).toBe('outside.txt');
  });

  test('each folder of an absolute path can be made in turn', () => {
    const { base, attempt } = setUp();
    const results = [base, `${base}/root`, `${base}/root/new`].map((path) => attempt('mkdir', path, 0o755));
    expect(results).toEqual(['EEXIST', 'EEXIST', 0]);
  });

  test('further folders are reached under their real names', () => {
    const { base, call, attempt, read } = setUp({ dirs: ['data'] });
    call('rename', '../data/c.txt', `${base}/data/d.txt`);
    expect(read(call('open', '../data/d.txt', u.O_RDONLY))).toBe('data/c.txt');
    expect(attempt('open', '../outside.txt', u.O_RDONLY)).toBe('EACCES');
  });

  test('a root named through a link is reached by both names', () => {
    const { base, call, read, platform } = setUp({ root: 'alias' });
    expect(platform.process.cwd).toBe(`${base}/root`);
    expect(read(call('open', `${base}/alias/a.txt`, u.O_RDONLY))).toBe('root/a.txt');
  });

  test('a folder that is missing, or is a file, is named in the error', () => {
    expect(() => setUp({ root: 'missing' })).toThrow(/cannot use the folder ".*missing": it does not exist/);
    expect(() => setUp({ dirs: ['outside.txt'] })).toThrow(/outside.txt": it is a file/);
    expect(() => nodeHost({ root: '' })).toThrow('cannot be empty');
  });
});

test('without a root, every path is open, and the program starts in the current folder', () => {
  const file = `${temporaryFolder()}/anywhere`;
  const { call, write, platform } = caller({ host: nodeHost() });
  write(call('open', file, CREATE, 0o644), 'text');
  expect([nodeFs.readFileSync(file, 'utf8'), platform.process.cwd]).toEqual(['text', process.cwd()]);
});

test('disposing of the platform closes the real descriptors', () => {
  const { call, platform } = caller({ host: nodeHost({ root: temporaryFolder() }) });
  const nativeFd = platform.process.get(call('open', 'file', CREATE, 0o644)).file.nativeFd!;
  expect(nodeFs.fstatSync(nativeFd).isFile()).toBe(true);
  platform[Symbol.dispose]();
  expect(() => nodeFs.fstatSync(nativeFd)).toThrow('EBADF');
  expect(() => nodeFs.fstatSync(1)).not.toThrow();
});
