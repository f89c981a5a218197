import os from 'node:os';
import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { utsname } from '../index.js';
import { caller } from '../syscalls/test-support/caller.js';
import { programs } from '../syscalls/test-support/programs.js';
import { nodeHost } from './index.js';

const start = programs({ withKoffi: false });

test('it reports the real process and machine', () => {
  const { query, call, platform } = caller({ host: nodeHost() });
  expect(query(utsname, 'uname')).toMatchObject({ sysname: os.type(), nodename: os.hostname(), release: os.release() });
  expect([call('getpid'), call('getuid32'), call('getgid32')]).toEqual([
    process.pid,
    process.getuid!(),
    process.getgid!(),
  ]);
  expect(platform.host.env.PATH).toBe(process.env.PATH);
});

describe('the standard streams', () => {
  // Touching one of Node's own stream objects makes its pipe non-blocking.
  test('every byte of 1 MiB reaches a slow pipe', async () => {
    const script = `process.stdout; const size = 2 ** 20; console.error(call('write', 1, heap.calloc(1, size), size));`;
    const { output, errors } = await start(script, '"$@" | (sleep 0.4; wc -c)').end();
    expect([output.map(Number), errors]).toEqual([[2 ** 20], '1048576\n']);
  });

  test('a read waits for a slow writer', async () => {
    const program = start(`process.stdin; const ptr = heap.alloc(9); say('ready');
      say(memory.readString(ptr, call('read', 0, ptr, 9))); say(call('read', 0, ptr, 9));`);
    await program.line();
    await delay(100);
    program.child.stdin.end('late');
    expect(await program.end()).toEqual({ output: ['late', '0'], errors: '', status: 0 });
  });

  test('writing into head -1 ends quietly, as SIGPIPE would end it', async () => {
    const { output, errors } = await start(`for (;;) say('line');`, '("$@"; echo "status $?" >&2) | head -1').end();
    expect([output, errors]).toEqual([['line'], 'status 141\n']);
  });

  test('with SIGPIPE ignored, the write fails instead', async () => {
    const script = `os.sigaction(u.SIGPIPE, { handler: 'ignore' }); let r; while ((r = say('line')) === 5); console.error(r);`;
    expect((await start(script, '"$@" | head -1').end()).errors).toBe('EPIPE\n');
  });

  test('/dev/stdin opens when it is a pipe', async () => {
    const script = `const ptr = heap.alloc(9); say(memory.readString(ptr, call('read', call('open', '/dev/stdin', 0), ptr, 9)));`;
    expect((await start(script, 'printf piped | "$@"').end()).output).toEqual(['piped']);
  });
});

test('an exit that nobody catches gives its status, while any other error is still reported', async () => {
  const [exited, crashed] = await Promise.all([
    start(`say(platform.host.args.slice(1).join()); call('exit', 7);`, '"$@" one 日本').end(),
    start(`throw new Error('a real bug');`).end(),
  ]);
  expect(exited).toEqual({ output: ['one,日本'], errors: '', status: 7 });
  expect(crashed).toMatchObject({ errors: expect.stringContaining('a real bug'), status: 1 });
});

test.runIf(process.platform === 'linux')(
  'without koffi its services fail and say why, and the rest works',
  async () => {
    const { output, errors } = await start(`
    say(call('socket', u.AF_INET, u.SOCK_STREAM, 0));
    say(call('fcntl64', 1, u.F_SETLK, make(u.flock, { l_type: u.F_WRLCK })));
    say([os.lookupUser(), os.lookupService('http', 'tcp')].map(String));
    os.sigaction(u.SIGUSR1, { handler: () => say('handled') });
    os.raise(u.SIGUSR1);
    for (const service of ['network', 'locks', 'users', 'signals']) say(os.whyUnavailable(service));
  `).end();
    const reasons = Array(4).fill(expect.stringContaining('needs the optional package koffi'));
    expect([errors, ...output]).toEqual(['', 'ENOSYS', 'ENOSYS', 'undefined,undefined', 'handled', ...reasons]);
  },
);
