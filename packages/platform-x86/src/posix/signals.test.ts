import { expect, test } from 'vitest';
import * as u from '../index.js';
import { caller } from '../syscalls/test-support/caller.js';
import * as p from './index.js';

function setUp() {
  const it = caller({ host: u.defaultHost({ clock: u.manualClock() }) });
  const seen: number[] = [];
  return { ...it, os: it.platform.use(p.posix), seen, handler: (signal: number) => void seen.push(signal) };
}

test('sigaction gives the earlier action, and refuses what cannot be caught', () => {
  const { os, handler } = setUp();
  expect(os.sigaction(p.SIGINT, { handler, restart: true })).toEqual({ handler: 'default', restart: false });
  expect(os.sigaction(p.SIGINT)).toEqual({ handler, restart: true });
  for (const signal of [0, 65, 1.5, p.SIGKILL, p.SIGSTOP]) expect(os.sigaction(signal, { handler })).toBeUndefined();
  expect(() => os.sigaction(p.SIGINT, { handler: 1 as never })).toThrow('must be a function');
  expect(() => os.raise(0)).toThrow(RangeError);
});

test('raise and kill run the handler at once, and it stays installed', () => {
  const { os, handler, seen, call, attempt } = setUp();
  os.sigaction(p.SIGUSR1, { handler });
  os.raise(p.SIGUSR1);
  call('kill', call('getpid'), p.SIGUSR1);
  call('kill', 0, 0);
  expect([attempt('kill', 4242, p.SIGUSR1), attempt('kill', 0, 99)]).toEqual(['EPERM', 'EINVAL']);
  expect(seen).toEqual([p.SIGUSR1, p.SIGUSR1]);
});

test('a default action ends the program or does nothing', () => {
  const { os } = setUp();
  expect(() => os.raise(p.SIGTERM)).toThrow(new u.ProcessExit(143));
  os.sigaction(p.SIGTERM, { handler: 'ignore' });
  for (const signal of [p.SIGTERM, p.SIGCHLD]) expect(() => os.raise(signal)).not.toThrow();
});

test('a signal waits while its own handler runs, and a handler may throw', () => {
  const { os } = setUp();
  const events: string[] = [];
  os.sigaction(p.SIGHUP, {
    handler() {
      events.push('enter');
      if (events.length === 1) os.raise(p.SIGHUP);
      if (events.length > 4) throw new Error('jump');
      events.push('leave');
    },
  });
  os.raise(p.SIGHUP);
  expect(events).toEqual(['enter', 'leave', 'enter', 'leave']);
  for (let i = 0; i < 2; i++) expect(() => os.raise(p.SIGHUP)).toThrow('jump');
});

test.each([false, true])('an alarm cuts a sleep short, with restart %s', (restart) => {
  const { os, handler, seen, call, attempt, make, memory } = setUp();
  os.sigaction(p.SIGALRM, { handler, restart });
  expect([call('alarm', 9), call('alarm', 2)]).toEqual([0, 9]);
  const left = make(u.timespec);
  expect(attempt('nanosleep', make(u.timespec, { tv_sec: 5 }), left)).toBe('EINTR');
  expect([u.timespec.read(memory, left), seen]).toEqual([{ tv_sec: 3, tv_nsec: 0 }, [p.SIGALRM]]);
});

test('an alarm that falls due between calls is delivered by the next, or on request', () => {
  const { os, handler, seen, call, platform } = setUp();
  os.sigaction(p.SIGALRM, { handler });
  for (const [count, deliver] of [() => call('getpid'), os.deliverSignals].entries()) {
    call('alarm', 1);
    platform.host.clock.sleep(10n ** 9n);
    expect(seen).toHaveLength(count);
    deliver();
    expect(seen).toHaveLength(count + 1);
  }
});

test('pause waits for a handler, and does not hang where none can come', () => {
  const { os, handler, call, attempt } = setUp();
  os.sigaction(p.SIGALRM, { handler });
  call('alarm', 60);
  expect([attempt('pause'), attempt('pause')]).toEqual(['EINTR', 'EDEADLK']);
});

test('a broken pipe raises SIGPIPE', () => {
  const { os, handler, seen, call, pipe, write } = setUp();
  os.sigaction(p.SIGPIPE, { handler });
  const [reader, writer] = pipe();
  call('close', reader);
  expect([write(writer, 'x'), seen]).toEqual(['EPIPE', [p.SIGPIPE]]);
});

test('no handler runs once the program has exited', () => {
  const { os, handler, seen, call, platform } = setUp();
  os.sigaction(p.SIGALRM, { handler });
  call('alarm', 1);
  expect(() => call('exit', 0)).toThrow(u.ProcessExit);
  platform.host.clock.sleep(10n ** 10n);
  os.deliverSignals();
  expect(seen).toEqual([]);
});

test('a timer keeps its beat when turns are missed', () => {
  const { os, handler, seen, call, make, query, platform } = setUp();
  os.sigaction(p.SIGALRM, { handler });
  call('setitimer', p.ITIMER_REAL, make(p.itimerval, { it_value: { tv_sec: 1 }, it_interval: { tv_sec: 10 } }), 0);
  platform.host.clock.sleep(34n * 10n ** 9n);
  expect(query(p.itimerval, 'getitimer', p.ITIMER_REAL).it_value).toEqual({ tv_sec: 7, tv_usec: 0 });
  expect(seen).toEqual([p.SIGALRM]);
});

test('rt_sigaction puts back a JavaScript handler, and takes one in memory only if it can be called', () => {
  const { os, handler, seen, call, attempt, make } = setUp();
  const [earlier, compiled] = [make(p.rt_sigaction), make(p.rt_sigaction, { handler: 77 })];
  os.sigaction(p.SIGINT, { handler });
  expect(attempt('rt_sigaction', p.SIGINT, compiled, 0, 8)).toBe('ENOSYS');
  os.callHandlersWith((pointer) => seen.push(pointer));
  call('rt_sigaction', p.SIGINT, compiled, earlier, 8);
  os.raise(p.SIGINT);
  call('rt_sigaction', p.SIGINT, earlier, 0, 8);
  os.raise(p.SIGINT);
  expect(seen).toEqual([77, p.SIGINT]);
});

test('_newselect stores the time that was left', () => {
  const { os, handler, call, attempt, make, memory } = setUp();
  const time = make(u.timeval, { tv_sec: 5 });
  os.sigaction(p.SIGALRM, { handler, restart: true });
  call('alarm', 2);
  expect([attempt('_newselect', 0, 0, 0, 0, time), u.timeval.read(memory, time).tv_sec]).toEqual(['EINTR', 3]);
});
