import { spawn, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import * as linux from '@undercroft/platform-x86';
import { failSyscall } from '@undercroft/platform-x86/debug';
import { nodeHost, type NodeHostOptions } from '@undercroft/platform-x86/node';
import * as net from '@undercroft/platform-x86/posix';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  CSC_BADARG,
  CSC_NOBIND,
  CSC_NOLISTEN,
  CSC_NOSOCK,
  CSC_NOSVC,
  CSC_NOTFOUND,
  CSC_OK,
  CSC_SIG_INTERRUPT,
  CSC_SIG_RESTART,
} from '../index.js';
import { tools } from '../test-support/harness.js';

const hasNativeServices = process.platform === 'linux' && ['x64', 'arm64'].includes(process.arch);

function onNode(options: NodeHostOptions = {}) {
  const platform = linux.createPlatform({ host: nodeHost({ bindAddress: '127.0.0.1', ...options }) });
  onTestFinished(() => platform[Symbol.dispose]());
  const kit = tools(platform);
  const { memory, cell } = kit;
  const errors: unknown[][] = [];

  function socket(make: (socketPtr: number, onError) => number) {
    const out = cell();
    const status = make(out, (...args) => errors.push(args.with(2, kit.text(args[2]))));
    const fd = memory.getI32(out);
    const [name, patience] = [platform.allocStatic(16), cell(60)];
    // The test's own timeout cannot end a blocked call.
    platform.syscall(net.SYS_setsockopt, fd, net.SOL_SOCKET, net.SO_RCVTIMEO, patience, 8);
    platform.syscall(net.SYS_getsockname, fd, name, cell(16));
    const { sin_port, sin_addr } = net.sockaddr_in.read(memory, name);
    return { status, fd, port: String(net.ntohs(sin_port)), address: net.ntohl(sin_addr) };
  }

  const listen = (service = '0') => socket((out, onError) => kit.c.CSCsockPassiveTCP(out, service, 4, onError));
  const connect = (host: string, service: string) =>
    socket((out, onError) => kit.c.CSCsockConnectTCP(out, host, service, onError));
  return { ...kit, socket, listen, connect, errors };
}

describe.runIf(hasNativeServices)('sockets', () => {
  test('an echo server answers a node:net client in another process', async () => {
    const { c, listen, socket, heap, platform } = onNode();
    const server = listen();
    expect([server.status, server.address]).toEqual([CSC_OK, net.INADDR_LOOPBACK]);
    const script = `const sent = Buffer.alloc(300000, 'seven b');
      require('node:net').connect(${server.port}, '127.0.0.1').end(sent).toArray()
        .then((chunks) => console.log(Buffer.concat(chunks).equals(sent)));`;
    const client = spawn(process.execPath, ['-e', script], { env: { FORCE_COLOR: '0' } });
    const [{ fd }, buffer] = [socket((out) => c.CSCsockAccept(out, server.fd, null)), heap.alloc(4096)];
    for (let size; (size = c.CSCsockReceive(fd, buffer, 4096, 0)) > 0;) {
      expect(c.CSCsockSend(fd, buffer, size, 0)).toBe(size);
    }
    platform.syscall(linux.SYS_close, fd);
    expect((await client.stdout.toArray()).join('')).toBe('true\n');
  });

  test('a record crosses a connection, and sending to a closed peer is an error and no signal', () => {
    const { c, listen, connect, socket, bytes, outputs, memList, text, platform } = onNode();
    const server = listen();
    const client = connect('localhost', server.port);
    const { fd } = socket((out) => c.CSCsockAccept(out, server.fd, null));
    c.CSCioBufWrite(client.fd, bytes('hello'), 5);
    const [, data, size] = outputs((d, s) => c.CSCioBufRead(fd, d, s, memList(), 0));
    expect(text(data, size)).toBe('hello');
    platform.syscall(linux.SYS_close, fd);
    while (c.CSCsockSend(client.fd, data, size, 0) === size);
    expect([linux.EPIPE, linux.ECONNRESET]).toContain(c.errno);
    expect([c.CSCsockReceive(fd, data, 1, 0), c.errno]).toEqual([-1, linux.EBADF]);
  });

  test('a UDP server answers whoever wrote to it', () => {
    const { c, socket, bytes, heap, text } = onNode();
    const server = socket((out) => c.CSCsockPassiveUDP(out, '0', 1, null));
    const client = socket((out) => c.CSCsockConnectUDP(out, '127.0.0.1', server.port, null));
    const [buffer, peer] = [heap.alloc(16), heap.alloc(16)];
    c.CSCsockSend(client.fd, bytes('ping'), 4, 0);
    expect(text(buffer, c.CSCsockReceive(server.fd, buffer, 16, peer))).toBe('ping');
    c.CSCsockSend(server.fd, bytes('pong!'), 5, peer);
    expect(text(buffer, c.CSCsockReceive(client.fd, buffer, 16, 0))).toBe('pong!');
  });

  test.runIf(existsSync('/etc/services'))('a service may be named', () => {
    const { listen, platform, errors } = onNode();
    failSyscall(platform, 'bind', linux.EACCES);
    listen('http');
    expect(errors).toEqual([[CSC_NOBIND, linux.EACCES, expect.stringContaining('service http to port 80 ')]]);
  });

  test('each failure has its status and message, stores -1, and closes its socket', () => {
    const { c, listen, connect, platform, errors, cell } = onNode();
    const server = listen();
    const failures = [connect('', '1'), listen('65536'), listen('no-such-service'), listen(server.port)];
    for (const call of ['connect', 'listen', 'setsockopt', 'socket']) {
      using _fault = failSyscall(platform, call, linux.EPERM);
      failures.push(call === 'connect' ? connect('127.0.0.1', server.port) : listen());
    }
    expect(errors.map(([status, errno, message]) => [status, errno, String(message).split(/ \d| \(/)[0]])).toEqual([
      [CSC_NOTFOUND, -1, "can't get  host entry"],
      [CSC_NOSVC, -1, 'using service entry'],
      [CSC_NOSVC, -1, "can't make sense of service entry no-such-service"],
      [CSC_NOBIND, linux.EADDRINUSE, "can't bind service"],
      [CSC_NOSOCK, linux.EPERM, "can't make connection"],
      [CSC_NOLISTEN, linux.EPERM, "can't listen on service"],
      [CSC_NOSOCK, linux.EPERM, "can't set SO_REUSEADDR on socket"],
      [CSC_NOSOCK, linux.EPERM, "can't create socket"],
    ]);
    expect(failures.map(({ status, fd }) => [status, fd])).toEqual(errors.map(([status]) => [status, -1]));
    expect(listen().fd).toBe(server.fd + 1);
    const refused = [c.CSCsockPassiveTCP(0, '0', 1, null), c.CSCsockPassiveUDP(cell(), '0', 0, null)];
    expect([...refused, c.CSCsockConnectUDP(cell(), 0, '1', null)]).toEqual([CSC_BADARG, CSC_BADARG, CSC_BADARG]);
  });

  test.each([
    ['interrupts an accept', CSC_SIG_INTERRUPT, CSC_NOSOCK],
    ['lets an accept go on', CSC_SIG_RESTART, CSC_OK],
  ])('a handler %s', (_, mode, expected) => {
    const { c, connect, platform, cell, memory } = onNode();
    // No timeout here, for Linux does not restart a call that has one.
    const [out, name] = [cell(), platform.allocStatic(16)];
    c.CSCsockPassiveTCP(out, '0', 1, null);
    const listener = memory.getI32(out);
    platform.syscall(net.SYS_getsockname, listener, name, cell(16));
    const port = String(net.ntohs(net.sockaddr_in.get(memory, name, 'sin_port')));
    c.CSCsysInstallSignal(net.SIGALRM, () => connect('127.0.0.1', port), mode);
    platform.syscall(net.SYS_alarm, 1);
    expect(c.CSCsockAccept(out, listener, null)).toBe(expected);
    expect(c.errno).toBe(expected === CSC_OK ? 0 : linux.EINTR);
  });
});

describe.runIf(hasNativeServices)('files', () => {
  test('a second process is refused a held lock, and only that', () => {
    const root = mkdtempSync(`${tmpdir()}/undercroft-`);
    onTestFinished(() => rmSync(root, { recursive: true }));
    writeFileSync(`${root}/file`, 'x'.repeat(100));
    // It calls the real C library, and says for some bytes whether it may read-lock and write-lock them.
    const script = `const fcntl = require('koffi').load(null).func('int fcntl(int, int, ...)');
      const fd = require('node:fs').openSync(process.argv[1], 'r+');
      const lock = (type, at) => fcntl(fd, 6, 'void *', new BigInt64Array([type, at, 1n, 0n])) === 0;
      console.log([9n, 10n, 19n, 20n, 95n].map((at) => (lock(0n, at) ? 'r' : '-') + (lock(1n, at) ? 'w' : '-')).join(' '));`;
    const rights = () =>
      String(spawnSync(process.execPath, ['-e', script, `${root}/file`], { cwd: import.meta.dirname }).stdout);
    const { c, open } = onNode({ root });
    const fd = open('file', linux.O_RDWR);
    expect([c.CSCfileWriteLock(fd, 10, linux.SEEK_SET, 10), c.CSCfileReadLock(fd, -10n, linux.SEEK_END, 0)]).toEqual([
      0, 0,
    ]);
    expect(rights()).toBe('rw -- -- rw r-\n');
    expect([c.CSCfileUnlock(fd, 15, linux.SEEK_CUR, 0), rights()]).toEqual([0, 'rw -- rw rw rw\n']);
    expect([c.CSCfileUnlock(fd, 0, 65536, 0), c.errno]).toEqual([-1, linux.EINVAL]);
  });

  test('home folders come from the real password database', () => {
    const { c, text, memList } = onNode({ env: {} });
    const { username, homedir } = userInfo();
    const homes = [c.CSCfileGetHomeDir(4096, memList(), 0), c.CSCfileGetUserHomeDir(username, 4096, memList(), 0)];
    expect(homes.map((home) => text(home))).toEqual([homedir, homedir]);
  });
});
