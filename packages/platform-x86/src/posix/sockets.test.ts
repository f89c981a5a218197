import { describe, expect, test } from 'vitest';
import * as u from '../index.js';
import { nodeHost, type NodeHostOptions } from '../node/index.js';
import { caller } from '../syscalls/test-support/caller.js';
import { hasNativeServices } from '../syscalls/test-support/programs.js';
import * as p from './index.js';

function setUp(options: NodeHostOptions = {}) {
  const it = caller({ host: nodeHost({ bindAddress: '127.0.0.1', ...options }) });
  const { call, make, memory } = it;
  const os = it.platform.use(p.posix);
  const cell = (value: number) => make(u.array('i386', 'i32', 1), [value]);
  const address = (port: number, host = p.INADDR_LOOPBACK) =>
    make(p.sockaddr_in, { sin_family: p.AF_INET, sin_port: p.htons(port), sin_addr: p.htonl(host) });
  const decode = (ptr: number) => {
    const { sin_addr, sin_port } = p.sockaddr_in.read(memory, ptr);
    return { address: p.ntohl(sin_addr), port: p.ntohs(sin_port) };
  };
  function nameOf(fd: number, how = 'getsockname') {
    const ptr = make(p.sockaddr_in);
    call(how, fd, ptr, cell(16));
    return decode(ptr);
  }
  function bound(type: number) {
    const fd = call('socket', p.AF_INET, type, 0);
    call('bind', fd, address(0), 16);
    return fd;
  }
  function connection() {
    const listener = bound(p.SOCK_STREAM);
    call('listen', listener, 1);
    const client = call('socket', p.AF_INET, p.SOCK_STREAM, 0);
    call('connect', client, address(nameOf(listener).port), 16);
    const peer = make(p.sockaddr_in);
    return { listener, client, server: call('accept4', listener, peer, cell(16), 0), peer: decode(peer) };
  }
  return { ...it, os, cell, address, decode, nameOf, bound, connection };
}

test('byte order is swapped', () => {
  expect([p.htons(0x1234), p.htonl(0x7f0000ff)]).toEqual([0x3412, 0xff00007f]);
});

test('a host without a network says so', () => {
  const { platform, attempt } = caller();
  const os = platform.use(p.posix);
  expect(attempt('socket', p.AF_INET, p.SOCK_STREAM, 0)).toBe('ENOSYS');
  expect([os.whyUnavailable('network'), os.lookupHost('localhost')]).toEqual(['this host has no sockets', undefined]);
  expect(os.lookupHost('127.0.0.1')).toBe(p.INADDR_LOOPBACK);
});

test('sockets can be refused', () => {
  const { os, attempt } = setUp({ network: false });
  expect([attempt('socket', p.AF_INET, p.SOCK_STREAM, 0), os.lookupHost('localhost')]).toEqual(['EACCES', undefined]);
  expect(os.whyUnavailable('network')).toContain('turned off');
  expect(() => nodeHost({ bindAddress: 'localhost' })).toThrow('bindAddress must be an IPv4 address');
});

describe.runIf(hasNativeServices)('real sockets', () => {
  test('TCP carries bytes both ways, and ends at a shutdown', () => {
    const { connection, call, read, write, nameOf, heap, memory, query } = setUp();
    const { client, server, peer } = connection();
    expect([peer, nameOf(server, 'getpeername')]).toEqual([nameOf(client), nameOf(client)]);
    write(client, 'ping');
    const ptr = heap.alloc(8);
    expect(memory.readString(ptr, call('recvfrom', server, ptr, 2, p.MSG_PEEK, 0, 0))).toBe('pi');
    expect(read(server)).toBe('ping');
    call('sendto', server, 'po', 2, 0, 0, 0);
    call('sendto', server, 'ng', 2, 0, 0, 0);
    call('shutdown', server, p.SHUT_WR);
    expect(memory.readString(ptr, call('recvfrom', client, ptr, 8, p.MSG_WAITALL, 0, 0))).toBe('pong');
    expect([read(client), write(server, 'x')]).toEqual(['', 'EPIPE']);
    expect(query(u.stat64, 'fstat64', client).st_mode & u.S_IFMT).toBe(u.S_IFSOCK);
  });

  test('UDP keeps datagrams apart, and names their sender', () => {
    const { bound, call, address, nameOf, heap, make, cell, decode } = setUp();
    const [from, to] = [bound(p.SOCK_DGRAM), bound(p.SOCK_DGRAM)];
    for (const text of ['one', '', 'three']) call('sendto', from, text, text.length, 0, address(nameOf(to).port), 16);
    const sender = make(p.sockaddr_in);
    expect([0, 1, 2].map(() => call('recvfrom', to, heap.alloc(9), 9, 0, sender, cell(16)))).toEqual([3, 0, 5]);
    expect(decode(sender)).toEqual(nameOf(from));
  });

  test('a passive socket gets the address that the host sets, also if it was never bound', () => {
    const { call, address, nameOf } = setUp();
    const [asked, unbound] = [0, 1].map(() => call('socket', p.AF_INET, p.SOCK_STREAM, 0));
    call('bind', asked, address(0, p.INADDR_ANY), 16);
    call('listen', unbound, 1);
    expect([nameOf(asked).address, nameOf(unbound).address]).toEqual([p.INADDR_LOOPBACK, p.INADDR_LOOPBACK]);
  });

  test('failures have their errno', () => {
    const { bound, call, attempt, address, nameOf, cell, write, heap } = setUp();
    const silent = bound(p.SOCK_STREAM);
    const taken = address(nameOf(silent).port);
    const fd = call('socket', p.AF_INET, p.SOCK_STREAM, 0);
    expect([attempt('bind', fd, taken, 16), attempt('connect', fd, taken, 16)]).toEqual(['EADDRINUSE', 'ECONNREFUSED']);
    expect([attempt('bind', fd, taken, 8), attempt('bind', fd, 0, 16)]).toEqual(['EINVAL', 'EFAULT']);
    expect([attempt('listen', 1, 1), attempt('listen', 99, 1)]).toEqual(['ENOTSOCK', 'EBADF']);
    expect([attempt('socket', 1, 1, 0), attempt('socket', 2, 3, 0)]).toEqual(['EAFNOSUPPORT', 'ESOCKTNOSUPPORT']);
    expect(attempt('setsockopt', fd, p.SOL_SOCKET, 26, cell(1), 4)).toBe('ENOPROTOOPT');
    expect([attempt('accept4', silent, 0, 0, 0), write(silent, 'x')]).toEqual(['EINVAL', 'EPIPE']);
    expect(attempt('read', silent, heap.alloc(1), 1)).toBe('ENOTCONN');
  });

  test('options read back, and a wait can be limited or refused', () => {
    const { connection, call, attempt, cell, make, memory } = setUp();
    const { listener, client } = connection();
    const value = cell(0);
    call('setsockopt', client, p.SOL_SOCKET, p.SO_REUSEADDR, cell(1), 4);
    call('getsockopt', client, p.SOL_SOCKET, p.SO_REUSEADDR, value, cell(4));
    expect(memory.getI32(value)).toBe(1);
    expect(attempt('recvfrom', client, value, 1, p.MSG_DONTWAIT, 0, 0)).toBe('EAGAIN');
    call('setsockopt', client, p.SOL_SOCKET, p.SO_RCVTIMEO, make(u.timeval, { tv_usec: 5000 }), 8);
    const limit = make(u.timeval);
    call('getsockopt', client, p.SOL_SOCKET, p.SO_RCVTIMEO, limit, cell(8));
    expect([u.timeval.read(memory, limit).tv_usec, attempt('read', client, value, 1)]).toEqual([5000, 'EAGAIN']);
    call('fcntl64', listener, u.F_SETFL, u.O_NONBLOCK);
    expect(attempt('accept4', listener, 0, 0, 0)).toBe('EAGAIN');
  });

  test('poll covers sockets, pipes and bad descriptors', () => {
    const { connection, call, make, memory, write, pipe } = setUp();
    const { client, server } = connection();
    const [reader, writer] = pipe();
    function poll(fds: number[], milliseconds: number) {
      const layout = u.array('i386', p.pollfd, fds.length);
      const ptr = make(
        layout,
        fds.map((fd) => ({ fd, events: p.POLLIN })),
      );
      return [call('poll', ptr, fds.length, milliseconds), ...layout.read(memory, ptr).map(({ revents }) => revents)];
    }
    expect(poll([server, reader, -1], 5)).toEqual([0, 0, 0, 0]);
    expect(poll([server, 99], -1)).toEqual([1, 0, p.POLLNVAL]);
    write(client, 'x');
    expect(poll([server, reader], -1)).toEqual([1, p.POLLIN, 0]);
    write(writer, 'x');
    expect(poll([server, reader], -1)).toEqual([2, p.POLLIN, p.POLLIN]);
  });

  test('disposing of the platform frees its ports', () => {
    const first = setUp();
    const { port } = first.nameOf(first.bound(p.SOCK_DGRAM));
    const { call, attempt, address } = setUp();
    const fd = call('socket', p.AF_INET, p.SOCK_DGRAM, 0);
    expect(attempt('bind', fd, address(port), 16)).toBe('EADDRINUSE');
    first.platform[Symbol.dispose]();
    expect(attempt('bind', fd, address(port), 16)).toBe(0);
  });
});
