import { memfs } from 'memfs';
import { expect, test } from 'vitest';
import * as u from '../index.js';

/** A platform whose files have some methods replaced, and a way to read a file's start through it. */
function start(tree, replace = (_files) => ({})) {
  const host = u.defaultHost({ fs: memfs(tree).fs });
  const platform = u.createPlatform({ host: { ...host, files: { ...host.files, ...replace(host.files) } } });
  const call = (number, path, ...rest) => platform.syscall(number, platform.heap.allocString(path), ...rest);
  function read(path) {
    const buffer = platform.heap.allocString('????');
    platform.syscall(u.SYS_read, call(u.SYS_open, path, u.O_RDONLY).ret, buffer, 4);
    return platform.memory.readString(buffer);
  }
  return { platform, call, read };
}

test('files that a user has moved under another folder keep their names after chdir', () => {
  const { platform, call, read } = start({ '/jail/work/f': 'mine' }, (files) => ({
    open: (path, flags, mode) => files.open(`/jail${path}`, flags, mode),
    stat: (path, follow) => files.stat(`/jail${path}`, follow),
    access: (path, mode) => files.access(`/jail${path}`, mode),
    realpath: (path) => files.realpath(`/jail${path}`).slice('/jail'.length),
  }));
  expect([call(u.SYS_chdir, 'work').error, platform.process.cwd, read('f')]).toEqual([0, '/work', 'mine']);
});

test('chdir works with an open that refuses folders', () => {
  const { call, read } = start({ '/work/f.txt': 'mine' }, (files) => ({
    open: (path, flags, mode) => (path.endsWith('.txt') ? files.open(path, flags, mode) : u.failCall(u.EACCES)),
  }));
  expect([call(u.SYS_chdir, 'work').error, read('f.txt')]).toEqual([0, 'mine']);
});

test("a user's open and fs come before the built-in devices", () => {
  const { read } = start({ '/seed': 'same', '/dev/random': 'file' }, (files) => ({
    open: (path, flags, mode) => files.open(path === '/dev/urandom' ? '/seed' : path, flags, mode),
  }));
  expect([read('/dev/urandom'), read('/dev/random'), read('/dev/zero')]).toEqual(['same', 'file', '']);
  expect(start({ '/dev/urandom': 'file' }).read('/dev/urandom')).toBe('file');
});
