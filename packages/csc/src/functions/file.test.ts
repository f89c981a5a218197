import { createPlatform, defaultHost, EBADF, ENOSYS, O_RDWR, stdio, SYS_umask } from '@undercroft/platform-x86';
import { describe, expect, test } from 'vitest';
import { CSC_OK } from '../index.js';
import { setUp, tools } from '../test-support/harness.js';

/** A host whose password database has two users. */
function withUsers(env: Record<string, string>) {
  const homes = { 1000: '/home/me', guest: '/srv/guest' };
  const users = (who: string | number) =>
    homes[who] && { name: String(who), uid: 0, gid: 0, home: homes[who], shell: '' };
  const kit = tools(createPlatform({ host: { ...defaultHost({ env }), services: { users } } }));
  return { ...kit, list: kit.memList() };
}

test.each([
  ['a/b/c.txt', 'a/b', 'c.txt'],
  ['/x', '', 'x'],
  ['dir/', 'dir', ''],
  ['plain', null, 'plain'],
])('%j is split into new strings', (path, folder, name) => {
  const { c, text, memList, outputs } = setUp();
  const list = memList();
  const base = c.CSCfileBaseName(path, list, 4);
  expect([text(c.CSCfilePathName(path, list, 0)), text(base)]).toEqual([folder, name]);
  expect(outputs((tag) => c.CSCmemLookup(list, base, 0, tag))).toEqual([CSC_OK, 4]);
});

test('a pointer to a path with no slash is its own base name, and NULL has none', () => {
  const { c, bytes, memList } = setUp();
  const [path, list] = [bytes('plain'), memList()];
  expect([c.CSCfileBaseName(path, list, 0), c.CSCfileBaseName(path, 0, 0)]).toEqual([path, 0]);
  expect([c.CSCfileBaseName(0, list, 0), c.CSCfilePathName(0, list, 0)]).toEqual([0, 0]);
});

test('a home folder comes from HOME, or else the password database, and can be freed', () => {
  const { c, text, list } = withUsers({ HOME: '/from/env' });
  const home = c.CSCfileGetHomeDir(64, list, 0);
  expect([text(home), c.CSCmemValidate(list, home)]).toEqual(['/from/env', CSC_OK]);
  expect([text(c.CSCfileGetHomeDir(5, list, 0)), c.CSCfileGetHomeDir(0, list, 0)]).toEqual(['/from', 0]);
  expect(text(c.CSCfileGetUserHomeDir('guest', 64, list, 0))).toBe('/srv/guest');
  expect([c.CSCfileGetUserHomeDir(0, 64, list, 0), c.CSCfileGetUserHomeDir('who', 64, list, 0)]).toEqual([0, 0]);
  expect(c.lastError).toBe('can\'t find the home folder of "who": no such user');
  const bare = withUsers({});
  expect(bare.text(bare.c.CSCfileGetHomeDir(64, bare.list, 0))).toBe('/home/me');
});

test.each([
  ['~', '/h'],
  ['~/a~', '/h/a~'],
  ['~guest/a', '/srv/guest/a'],
  ['~who/a', null],
  ['$A/${A}b/$(A)c', 'é/éb/éc'],
  ['x$UNSET/$constructor', 'x/'],
  ['$B', '$A~$&'],
  ['50$/${A', '50$/${A'],
  ['x'.repeat(19), 'x'.repeat(19)],
  [`${'x'.repeat(18)}$A`, null],
])('%j expands to %j within 20 bytes', (path, expected) => {
  const { c, text, list } = withUsers({ HOME: '/h', A: 'é', B: '$A~$&' });
  expect(text(c.CSCfileExpandPath(path, 20, list, 0))).toBe(expected);
});

describe('CSCfileOpen', () => {
  test('makes the folders, applies the mask and restores it, and gives a stream', () => {
    const { c, fs, platform, memList, outputs } = setUp({ env: { HOME: '/home' } });
    const [io, list] = [platform.use(stdio), memList()];
    platform.syscall(SYS_umask, 0o22);
    for (const content of ['a longer first text', 'second']) {
      const stream = c.CSCfileOpen('~/a/b/file', 0o27, 100, list, 0);
      io.fputs(content, stream);
      io.fclose(stream);
      expect(fs.readFileSync('/home/a/b/file', 'utf8')).toBe(content);
    }
    expect(['/home/a', '/home/a/b/file'].map((path) => fs.statSync(path).mode & 0o777)).toEqual([0o750, 0o640]);
    expect(platform.syscall(SYS_umask, 0).ret).toBe(0o22);
    expect(outputs((now) => c.CSCmemListStat(list, 0, 0, 0, now))).toEqual([CSC_OK, 0]);
  });

  test('gives NULL and the reason', () => {
    const { c, fs, memList } = setUp();
    const list = memList();
    fs.writeFileSync('/file', '');
    expect([c.CSCfileOpen(0, 0, 100, list, 0), c.CSCfileOpen('/file/a/b', 0, 100, list, 0)]).toEqual([0, 0]);
    expect(c.lastError).toBe('can\'t create "/file/a/b": Not a directory');
    expect([c.CSCfileOpen('/long', 0, 5, list, 0), fs.existsSync('/long')]).toEqual([0, false]);
    expect(c.lastError).toContain('needs 6 bytes, but pathMax is 5');
  });
});

test('a lock that cannot be taken gives -1 and an errno', () => {
  const { c, fs, open } = setUp();
  fs.writeFileSync('/file', '');
  const fd = open('/file', O_RDWR);
  expect([c.CSCfileReadLock(99, 0, 0, 0), c.errno]).toEqual([-1, EBADF]);
  expect([c.CSCfileWriteLock(fd, 0, 0, 0), c.errno]).toEqual([-1, ENOSYS]);
  expect(c.lastError).toBe(`can't write-lock descriptor ${fd}: this host has no file locks`);
});

test('a variable that is not UTF-8 keeps its bytes', () => {
  const { c, memory, memList } = setUp({ env: { HOME: '/caf\udce9' } });
  expect([...memory.readBytes(c.CSCfileExpandPath('~', 9, memList(), 0), 6)]).toEqual([
    0x2f, 0x63, 0x61, 0x66, 0xe9, 0,
  ]);
});

test('a bracket that is never closed stays text, however many there are', () => {
  const { c, text, memList } = setUp({ env: { A: 'a' } });
  const open = '${$('.repeat(100_000);
  expect(text(c.CSCfileExpandPath(`\${A}$(A)${open}$A`, 500_000, memList(), 0))).toBe(`aa${open}a`);
});
