import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { userInfo } from 'node:os';
import { memfs } from 'memfs';
import { describe, expect, test } from 'vitest';
import * as u from '../index.js';
import { nodeHost } from '../node/index.js';
import { caller, temporaryFolder } from '../syscalls/test-support/caller.js';
import { hasNativeServices, programs } from '../syscalls/test-support/programs.js';
import * as p from './index.js';

const LISTEN = `
  const listener = call('socket', u.AF_INET, u.SOCK_STREAM, 0);
  call('listen', listener, 1);
  const name = make(u.sockaddr_in, {}), size = heap.alloc(4);
  memory.setU32(size, 16);
  call('getsockname', listener, name, size);
  announce(u.ntohs(u.sockaddr_in.get(memory, name, 'sin_port')));
`;

describe.runIf(hasNativeServices)('beside another process', () => {
  const start = programs();

  test('an echo server returns 4 MiB to a node:net client', async () => {
    const server = start(`${LISTEN}
      const fd = call('accept4', listener, 0, 0, 0), total = 2 ** 22, ptr = heap.alloc(total);
      say(call('recvfrom', fd, ptr, total, u.MSG_WAITALL, 0, 0));
      say(call('write', fd, ptr, total));`);
    const sent = Buffer.alloc(2 ** 22, 'seven b');
    const client = connect(Number(await server.line()), '127.0.0.1').end(sent);
    expect(Buffer.concat(await client.toArray()).equals(sent)).toBe(true);
    expect(await server.end()).toEqual({ output: ['4194304', '4194304'], errors: '', status: 0 });
  });

  test('a lock that it holds is refused, described, and given to a waiter when it goes', async () => {
    const root = temporaryFolder();
    writeFileSync(`${root}/file`, 'x'.repeat(100));
    const holder = start(`
      const fd = call('open', ${JSON.stringify(`${root}/file`)}, u.O_RDWR);
      call('lseek', fd, 8, u.SEEK_SET);
      say(call('fcntl64', fd, u.F_SETLK, make(u.flock, { l_type: u.F_WRLCK, l_whence: u.SEEK_CUR, l_start: 2, l_len: 10 })));
      call('read', 0, heap.alloc(1), 1);
      call('nanosleep', make(u.timespec, { tv_nsec: 5e7 }), 0);`);
    expect(await holder.line()).toBe('0');

    const { platform, call, attempt, make, memory } = caller({ host: nodeHost({ root }) });
    platform.use(p.posix);
    const fd = call('open', 'file', u.O_RDWR);
    const lock = (command: number, l_start: number, l_len: number, l_whence = u.SEEK_SET) =>
      attempt('fcntl64', fd, command, make(p.flock, { l_type: p.F_RDLCK, l_whence, l_start, l_len }));
    expect([lock(p.F_SETLK, 0, 10), lock(p.F_SETLK, 19, 1), lock(p.F_SETLK, 20, 0)]).toEqual([0, 'EAGAIN', 0]);
    expect([lock(p.F_SETLK, -85, 1, u.SEEK_END), lock(p.F_SETLK, -1, 1)]).toEqual(['EAGAIN', 'EINVAL']);
    const [narrow, wide, free] = [make(p.flock), make(p.flock64), make(p.flock, { l_start: 50 })];
    call('fcntl64', fd, p.F_GETLK, narrow);
    call('fcntl64', fd, p.F_GETLK64, wide);
    call('fcntl64', fd, p.F_GETLK, free);
    const held = { l_type: p.F_WRLCK, l_whence: u.SEEK_SET, l_pid: holder.child.pid };
    expect(p.flock.read(memory, narrow)).toEqual({ ...held, l_start: 10, l_len: 10 });
    expect(p.flock64.read(memory, wide)).toEqual({ ...held, l_start: 10n, l_len: 10n });
    expect(p.flock.get(memory, free, 'l_type')).toBe(p.F_UNLCK);
    await new Promise((written) => holder.child.stdin.write('x', written));
    expect(lock(p.F_SETLKW, 10, 10)).toBe(0);
  });

  test('its signal interrupts accept in one mode, and lets it go on in the other', async () => {
    const server = start(`
      os.sigaction(u.SIGUSR1, { handler: () => say('first'), restart: false });
      os.sigaction(u.SIGUSR2, { handler: () => say('second'), restart: true });
      ${LISTEN}
      say(call('accept4', listener, 0, 0, 0));
      say(call('accept4', listener, 0, 0, 0));`);
    const port = Number(await server.line());
    server.child.kill('SIGUSR1');
    expect([await server.line(), await server.line()]).toEqual(['first', 'EINTR']);
    for (let i = 0; i < 2; i++) {
      server.child.kill('SIGUSR2');
      expect(await server.line()).toBe('second');
    }
    await once(connect(port, '127.0.0.1').end().resume(), 'close');
    expect(await server.end()).toEqual({ output: ['4'], errors: '', status: 0 });
  });

  test('its signals reach a sleep, a read, a busy loop and an idle event loop', async () => {
    const program = start(`
      let count = 0;
      os.sigaction(u.SIGINT, { handler: () => count++ });
      announce('ready'); say(call('nanosleep', make(u.timespec, { tv_sec: 100 }), 0));
      announce('ready'); say(call('read', 0, heap.alloc(1), 1));
      announce('ready'); while (count < 3) call('getpid'); say('busy');
      os.sigaction(u.SIGINT, { handler: () => { say('idle'); call('exit', 5); } });
      announce('ready'); setTimeout(() => {}, 100_000);`);
    for (const expected of ['EINTR', 'EINTR', 'busy', 'idle']) {
      expect(await program.line()).toBe('ready');
      program.child.kill('SIGINT');
      expect(await program.line()).toBe(expected);
    }
    expect(await program.end()).toEqual({ output: [], errors: '', status: 5 });
  });

  test('a signal that is blocked waits, although it is fatal', async () => {
    const program = start(`
      const mask = make(u.array('i386', 'u64', 1), [1n << BigInt(u.SIGTERM - 1)]), pending = heap.calloc(1, 8);
      call('rt_sigprocmask', u.SIG_BLOCK, mask, 0, 8);
      say('ready');
      while (memory.getU32(pending) === 0) call('rt_sigpending', pending, 8);
      say('pending');
      call('rt_sigprocmask', u.SIG_UNBLOCK, mask, 0, 8);
      say('survived');`);
    expect(await program.line()).toBe('ready');
    program.child.kill('SIGTERM');
    expect(await program.end()).toEqual({ output: ['pending'], errors: '', status: 143 });
  });

  test('a command shares the real streams, and leaves the locks of the files that it inherits', async () => {
    const file = JSON.stringify(`${temporaryFolder()}/file`);
    const program = start(`
      const own = u.createPlatform({ host: u.nodeHost({ exec: true }) });
      own.use(u.posix);
      const fd = own.syscall(u.SYS_open, own.heap.allocString(${file}), u.O_RDWR | u.O_CREAT, 0o600).ret;
      own.scratch((scratch) => own.syscall(u.SYS_fcntl64, fd, u.F_SETLK, scratch.struct(u.flock, { l_type: u.F_WRLCK })));
      own.syscall(u.SYS_spawn, own.heap.allocString('read word; echo "got $word"'), 0, -1);
      own.syscall(u.SYS_waitpid, -1);
      say('waited');
      call('read', 0, heap.alloc(1), 1);`);
    program.child.stdin.write('typed\n');
    expect([await program.line(), await program.line()]).toEqual(['got typed', 'waited']);
    const { platform, call, attempt, make } = caller({ host: nodeHost() });
    platform.use(p.posix);
    expect(attempt('fcntl64', call('open', JSON.parse(file), u.O_RDONLY), p.F_SETLK, make(p.flock))).toBe('EAGAIN');
  });

  test('two platforms both get a signal, which is fatal again once both have let go', async () => {
    const program = start(`
      const other = u.createPlatform({ host: u.nodeHost() });
      const seen = new Set();
      os.sigaction(u.SIGTERM, { handler: () => seen.add('a') });
      other.use(u.posix).sigaction(u.SIGTERM, { handler: () => seen.add('b') });
      say('ready');
      while (seen.size < 2) { call('getpid'); other.syscall(u.SYS_getpid); }
      os.sigaction(u.SIGTERM, { handler: 'default' });
      other[Symbol.dispose]();
      say('released');
      call('nanosleep', make(u.timespec, { tv_sec: 100 }), 0);`);
    for (const expected of ['ready', 'released']) {
      expect(await program.line()).toBe(expected);
      program.child.kill('SIGTERM');
    }
    expect((await program.end()).status).toBe('SIGTERM');
  });
});

test('commands are refused on files that no other process can see', () => {
  expect(() => nodeHost({ exec: true, fs: memfs().fs })).toThrow('exec needs the real files');
});

describe.runIf(hasNativeServices)('look-ups', () => {
  const setUp = () => caller({ host: nodeHost() }).platform.use(p.posix);

  test('users come from the password database', () => {
    const os = setUp();
    const { username: name, uid, gid, homedir: home, shell } = userInfo();
    for (const who of [undefined, name, uid]) expect(os.lookupUser(who)).toEqual({ name, uid, gid, home, shell });
    for (const who of ['no such user', '', `${name}\0x`, -1, 2 ** 32 + uid]) expect(os.lookupUser(who)).toBeUndefined();
    expect(os.whyUnavailable('users')).toBeUndefined();
  });

  test('localhost is the loopback address', () => {
    expect(setUp().lookupHost('localhost')).toBe(p.INADDR_LOOPBACK);
  });

  test.runIf(existsSync('/etc/services'))('services are found by name and protocol', () => {
    const os = setUp();
    expect([os.lookupService('http', 'tcp'), os.lookupService('tftp', 'udp')]).toEqual([80, 69]);
    for (const name of ['no-such-service', '80', '']) expect(os.lookupService(name, 'tcp')).toBeUndefined();
  });
});
