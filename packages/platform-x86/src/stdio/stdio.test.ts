import fc from 'fast-check';
import { memfs } from 'memfs';
import { expect, test } from 'vitest';
import { failSyscall, shortenTransfers, sweepAllocations } from '../debug/index.js';
import {
  createPlatform,
  defaultHost,
  EBADF,
  EEXIST,
  EINTR,
  EINVAL,
  ENOENT,
  ENOMEM,
  ENOSPC,
  EOF,
  ESPIPE,
  SEEK_CUR,
  SEEK_END,
  SEEK_SET,
  stdio,
  SYS_close,
} from '../index.js';

function setUp(files = {}, stdin = '') {
  const { fs } = memfs(files);
  const host = defaultHost({ fs, stdin });
  const platform = createPlatform({ host });
  const read = (path: string) => fs.readFileSync(path, 'utf8');
  return { platform, host, read, memory: platform.memory, heap: platform.heap, io: platform.use(stdio) };
}

test('output waits in the buffer until a flush, a close or the end of the platform', () => {
  const { io, platform, read } = setUp();
  const [a, b] = [io.fopen('/a', 'w'), io.fopen('/b', 'wb')];
  expect([io.fprintf(a, '%s=%d', 'é', 1), io.fputc(0x141, b), read('/a')]).toEqual([4, 0x41, '']);
  expect([io.fflush(0), read('/a'), read('/b')]).toEqual([0, 'é=1', 'A']);
  io.fputs('!', a);
  io.fputs('?', b);
  expect([io.fclose(a), read('/a')]).toEqual([0, 'é=1!']);
  platform[Symbol.dispose]();
  expect(read('/b')).toBe('A?');
});

test('the standard streams read ahead, and write at once', () => {
  const { io, host, memory, heap } = setUp({}, 'one\ntwo');
  const line = heap.alloc(16);
  io.fputs(io.fgets(line, 16, io.stdin), io.stdout);
  io.writeBytes(memory.view(io.fgets(line, 16, io.stdin), 3), io.stderr);
  expect([host.stdout.text(), host.stderr.text(), io.fgets(line, 16, io.stdin), io.feof(io.stdin)]).toEqual([
    'one\n',
    'two',
    0,
    1,
  ]);
  expect([io.stdin, io.stdout, io.stderr].map(io.fileno)).toEqual([0, 1, 2]);
});

test('any mix of reads, writes and seeks agrees with a plain array', () => {
  const size = fc.oneof(fc.nat(20), fc.nat(20000));
  const step = fc.tuple(fc.constantFrom('read', 'line', 'write', 'seek', 'back', 'flush'), size);
  const property = fc.property(fc.array(step, { maxLength: 25, size: 'max' }), fc.boolean(), (steps, slow) => {
    const { io, platform, memory, heap, read } = setUp();
    if (slow) shortenTransfers(platform, 1000);
    const [fp, buffer] = [io.fopen('/f', 'w+'), heap.alloc(20002)];
    let model = '';
    let position = 0;
    steps.forEach(([action, n], i) => {
      io.clearerr(fp);
      let next = model.slice(position, position + n);
      if (action === 'write') {
        next = `step ${i}\n`.repeat(n).slice(0, n);
        expect(io.fputs(next, fp)).toBe(0);
        model = model.slice(0, position) + next + model.slice(position + n);
      } else if (action === 'read') {
        expect(memory.readString(buffer, io.fread(buffer, 1, n, fp))).toBe(next);
      } else if (action === 'line') {
        next = /^.*\n?/.exec(next)![0];
        expect(memory.readString(io.fgets(buffer, n + 1, fp) || '')).toBe(next);
      } else {
        next = '';
        const target = action === 'flush' ? position : n % (model.length + 1);
        if (action === 'flush') expect([io.fflush(fp), read('/f')]).toEqual([0, model]);
        else
          expect(action === 'seek' ? io.fseek(fp, target, SEEK_SET) : io.fseek(fp, target - position, SEEK_CUR)).toBe(
            0,
          );
        position = target;
      }
      position += next.length;
      expect(io.ftell(fp)).toBe(position);
    });
    expect([io.fclose(fp), read('/f')]).toEqual([0, model]);
  });
  fc.assert(property, { numRuns: 60 });
});

test('append mode writes at the end, wherever the stream is', () => {
  const { io, read } = setUp({ '/f': 'abc' });
  const fp = io.fopen('/f', 'a+');
  expect([io.fgetc(fp), io.fputs('de', fp), io.ftell(fp)]).toEqual([0x61, 0, 5]);
  expect([io.fseek(fp, -1, SEEK_END), io.fgetc(fp), io.fgetc(fp), read('/f')]).toEqual([0, 0x65, EOF, 'abcde']);
});

test.each([
  ['/none', 'r', ENOENT],
  ['/f', 'wx', EEXIST],
  ['/f', 'q', EINVAL],
  ['/f\0other', 'w', EINVAL],
])('opening %j in mode %s gives NULL and its errno', (path, mode, errno) => {
  const { io, memory, heap, read } = setUp({ '/f': 'kept' });
  const error = heap.alloc(4);
  expect([io.fopen(path, mode, error), memory.getI32(error), read('/f')]).toEqual([0, errno, 'kept']);
});

test('fdopen refuses a closed descriptor', () => {
  expect(setUp().io.fdopen(40, 'r')).toBe(0);
});

test('the wrong direction is an error that stays until cleared', () => {
  const { io } = setUp({ '/f': 'abc' });
  const [input, output] = [io.fopen('/f', 'r'), io.fopen('/g', 'w')];
  expect([io.fputs('x', input), io.fgetc(output), io.ferror(input), io.ferror(output)]).toEqual([
    EOF,
    EOF,
    EBADF,
    EBADF,
  ]);
  io.clearerr(input);
  expect([io.ferror(input), io.fwritable(input), io.fwritable(output)]).toEqual([0, 0, 1]);
});

test('bytes that a full disk refuses are kept for the next flush, and an interrupted write is retried', () => {
  const { io, platform, read } = setUp();
  const fp = io.fopen('/f', 'w');
  shortenTransfers(platform, 2);
  failSyscall(platform, 'write', ENOSPC, { nth: 2 });
  io.fputs('abcdef', fp);
  expect([io.fflush(fp), io.ferror(fp), read('/f')]).toEqual([EOF, ENOSPC, 'ab']);
  failSyscall(platform, 'write', EINTR, { nth: 1 });
  expect([io.fclose(fp), read('/f')]).toEqual([0, 'abcdef']);
});

test('a write keeps what was read ahead from a descriptor that cannot seek', () => {
  const { io, platform, read } = setUp({ '/f': 'ab' });
  const fp = io.fopen('/f', 'r+');
  failSyscall(platform, 'lseek', ESPIPE);
  expect([io.fgetc(fp), io.fputs('c', fp), io.fgetc(fp), read('/f')]).toEqual([0x61, 0, 0x62, 'abc']);
});

test('a closed stream stays dead while others open, and handles are reused in the end', () => {
  const { io, heap } = setUp({ '/f': '' });
  const dead = io.fopen('/f', 'r');
  io.fclose(dead);
  const other = io.fopen('/f', 'r');
  expect(() => io.fclose(dead)).toThrow(/^invalid-handle/);
  expect(() => io.fgetc(0)).toThrow(/^null/);
  io.fclose(other);
  const handles = new Set();
  for (let i = 0; i < 600; i++) {
    const fp = io.fopen('/f', 'r');
    handles.add(fp);
    io.fclose(fp);
  }
  expect([handles.size, heap.stats().liveBlocks]).toEqual([256, 0]);
});

test('with no room, fopen gives ENOMEM, keeps no descriptor and leaves the file whole', () => {
  const { fs } = memfs();
  const result = sweepAllocations(
    (platform, trial) => {
      const io = platform.use(stdio);
      using scratch = platform.scratch();
      const error = scratch.cell();
      fs.writeFileSync('/f', 'kept');
      const fp = io.fopen('/f', 'w', error);
      if (trial.failed)
        expect([fp, platform.memory.getI32(error), fs.readFileSync('/f', 'utf8')]).toEqual([0, ENOMEM, 'kept']);
      else expect([io.fprintf(fp, '%30000d', 1), io.fclose(fp)]).toEqual([30000, 0]);
      expect(platform.syscall(SYS_close, 3).error).toBe(EBADF);
    },
    { host: defaultHost({ fs }) },
  );
  expect(result).toEqual({ allocations: 1, problems: [] });
});

test('another backing takes every call until it is removed', () => {
  const { io, host, memory } = setUp();
  const written: unknown[] = [];
  const restore = io.setBacking({
    stdout: 0x80000010 | 0,
    fwrite: (ptr, _, count, fp) => (written.push(memory.readString(ptr, count), fp), count),
  });
  io.fprintf(io.stdout, '%d', 1);
  restore();
  io.fprintf(io.stdout, '%d', 2);
  expect([written, host.stdout.text()]).toEqual([['1', 0x80000010], '2']);
});
