import nodeFs from 'node:fs';
import fc from 'fast-check';
import { memfs } from 'memfs';
import { describe, expect, test } from 'vitest';
import * as u from '../index.js';
import { nodeHost } from '../node/index.js';
import { caller, temporaryFolder } from '../syscalls/test-support/caller.js';
import { hasNativeServices } from '../syscalls/test-support/programs.js';
import { type Mapping, platformSystem, realKernel, type System } from './test-support/systems.js';

const SLOTS = 4;
const MAPPED = 8192;

// A path climbs one folder at most, and never ends there, so no sequence leaves the folder above the starting one.
const path = fc.oneof(
  { weight: 5, arbitrary: fc.constantFrom('a', 'b', 'c') },
  { weight: 2, arbitrary: fc.constantFrom('a/a', 'a/b', 'b/a', 'b/c', 'a/b/c') },
  { weight: 1, arbitrary: fc.constantFrom('.', '../b', 'a/../b', './c', 'a/', 'b/', 'c/', 'a/.', 'b//c', '') },
);
const openFlags = fc.constantFrom(
  ...[u.O_RDONLY, u.O_RDONLY, u.O_DIRECTORY, u.O_DIRECTORY, u.O_NOFOLLOW, u.O_RDWR, u.O_WRONLY | u.O_TRUNC],
  ...[0, 0, 0, u.O_EXCL, u.O_TRUNC, u.O_APPEND, u.O_NOFOLLOW].map((flag) => u.O_RDWR | u.O_CREAT | flag),
);
const choices = fc.record({
  slot: fc.nat(SLOTS - 1),
  other: fc.nat(SLOTS - 1),
  /** A slot, or the current folder. */
  from: fc.nat(SLOTS * 2),
  to: fc.nat(SLOTS * 2),
  a: path,
  b: path,
  flags: openFlags,
  amount: fc.oneof(fc.nat(12), fc.constantFrom(-1, 4095, 4096, 5000, 9000)),
  mode: fc.constantFrom(0o700, 0o750, 0o755, 0o777),
  yes: fc.boolean(),
});
type Choices = typeof choices extends fc.Arbitrary<infer Value> ? Value : never;

/** What a sequence has open on one system. */
class Run {
  readonly fds: number[] = Array(SLOTS).fill(-1);
  mapping: Mapping | undefined;

  constructor(readonly system: System) {}

  folder = (choice: number) => this.fds[choice] ?? this.system.here();

  keep(slot: number, result: number | string) {
    if (typeof result === 'string') return result;
    this.system.call('close', this.fds[slot]);
    this.fds[slot] = result;
    return 'opened';
  }

  /** Where both paths of a call are bad, POSIX does not say whose error comes first. */
  onTwoPaths(name: string, { from, a, to, b }: Choices, ...rest: number[]) {
    const isSecondGood = b !== '' && this.system.status(this.folder(to), '.', 0).startsWith('folder');
    const result = this.system.call(name, this.folder(from), a, this.folder(to), b, ...rest);
    return result === 0 || isSecondGood ? result : 'EITHER';
  }

  isFolder = (slot: number) => this.system.status(this.fds[slot], '', u.AT_EMPTY_PATH).startsWith('folder');
}

/** `reach` is how much of the mapping the real file has, since touching more would be a bus error. */
const STEPS: Record<string, (run: Run, choices: Choices, reach: number) => unknown> = {
  open: (r, c) => r.keep(c.slot, r.system.call('openat', r.folder(c.from), c.a, c.flags, c.mode)),
  dup: (r, c) => r.keep(c.slot, r.system.call('dup', r.fds[c.other])),
  close: (r, c) => r.keep(c.slot, -1),
  write: (r, c) => r.system.call('write', r.fds[c.slot], `${c.a}+${c.amount}`, c.a.length + 2),
  pwrite: (r, c) => r.system.call('pwrite64', r.fds[c.slot], `${c.b}!`, c.b.length + 1, Math.abs(c.amount)),
  read: (r, c) => r.system.read(r.fds[c.slot], Math.abs(c.amount) + 1),
  pread: (r, c) => r.system.read(r.fds[c.slot], 20, Math.abs(c.amount)),
  seek: (r, c) => r.isFolder(c.slot) || r.system.call('lseek', r.fds[c.slot], c.amount, c.other % 3),
  truncate: (r, c) => r.system.call('ftruncate', r.fds[c.slot], c.amount),
  append: (r, c) => r.system.call('fcntl64', r.fds[c.slot], u.F_SETFL, c.yes ? u.O_APPEND : 0),
  mkdir: (r, c) => r.system.call('mkdirat', r.folder(c.from), c.a, c.mode),
  unlink: (r, c) => r.system.call('unlinkat', r.folder(c.from), c.a, c.yes ? u.AT_REMOVEDIR : 0),
  rename: (r, c) => r.onTwoPaths('renameat', c),
  link: (r, c) => r.onTwoPaths('linkat', c, u.AT_SYMLINK_FOLLOW),
  symlink: (r, c) => r.system.call('symlinkat', 'abc'[c.other % 3], r.folder(c.from), c.a),
  readlink: (r, c) => r.system.readlink(r.folder(c.from), c.a),
  stat: (r, c) => r.system.status(r.folder(c.from), c.a, c.yes ? u.AT_SYMLINK_NOFOLLOW : 0),
  fstat: (r, c) => r.system.status(r.fds[c.slot], '', u.AT_EMPTY_PATH),
  access: (r, c) => r.system.call('faccessat', r.folder(c.from), c.a, c.yes ? u.X_OK : u.F_OK),
  chmod: (r, c) => r.system.call('fchmodat', r.folder(c.from), c.a, c.mode),
  fchmod: (r, c) => r.system.call('fchmod', r.fds[c.slot], c.mode),
  date: (r, c) => [
    r.system.setTime(r.folder(c.from), c.a, c.yes ? 1000 : 5e9, 0),
    r.system.status(r.folder(c.from), c.a, 0),
  ],
  list: (r, c) => r.system.list(r.fds[c.slot]),
  chdir: (r, c) => r.system.fchdir(r.fds[c.slot]),
  map(r, c) {
    if (r.mapping) return 'skipped';
    const made = r.system.map(r.fds[c.slot], MAPPED, u.MAP_SHARED);
    return typeof made === 'string' ? made : ((r.mapping = made), 'mapped');
  },
  poke: (r, c, reach) => void (reach > 0 && r.mapping?.poke(Math.abs(c.amount) % reach, c.mode & 255)),
  peek: (r, _, reach) => r.mapping && Buffer.from(r.mapping.bytes().subarray(0, reach)).toString('hex'),
  sync: (r) => r.mapping?.sync(),
  unmap(r) {
    const result = r.mapping?.unmap();
    r.mapping = undefined;
    return result;
  },
};

const COMMON = ['open', 'open', 'open', 'open', 'mkdir', 'mkdir', 'rename', 'write', 'map', 'poke'];
const sequence = fc.array(fc.tuple(fc.constantFrom(...Object.keys(STEPS), ...COMMON), choices), {
  minLength: 100,
  maxLength: 150,
});

/** Every name under a folder, with its mode and its bytes or target. */
function tree(fs: typeof nodeFs, folder: string): unknown[] {
  return (fs.readdirSync(folder) as string[]).sort().map((name) => {
    const path = `${folder}/${name}`;
    const status = fs.lstatSync(path);
    if (status.isSymbolicLink()) return [name, fs.readlinkSync(path)];
    return [name, status.mode, status.isDirectory() ? tree(fs, path) : fs.readFileSync(path, 'hex')];
  });
}

/** When a file was last written depends on when its mapping was written back, so only `date` compares times. */
const withoutTime = (step: string, result: unknown) =>
  step.endsWith('stat') ? String(result).replace(/^(file \S+ \S+ \S+) \S+$/, '$1') : result;

describe.runIf(hasNativeServices).each(['nodeHost', 'memfs'])('on %s', (name) => {
  test('any sequence of calls gives the results of the real kernel, and leaves the same files', () => {
    const startReal = realKernel();
    const seen = new Set<string>();
    const sameAsLinux = fc.property(sequence, (steps) => {
      const fs = name === 'memfs' ? (memfs({ '/top': null }).fs as unknown as typeof nodeFs) : nodeFs;
      const [theirTop, ourTop] = [temporaryFolder(), name === 'memfs' ? '/top' : temporaryFolder()];
      nodeFs.mkdirSync(`${theirTop}/start`);
      const it = caller({ host: name === 'memfs' ? u.defaultHost({ fs }) : nodeHost() });
      it.call('umask', process.umask());
      it.call('mkdir', `${ourTop}/start`, 0o777);
      it.call('chdir', `${ourTop}/start`);
      const [real, ours] = [new Run(startReal(`${theirTop}/start`)), new Run(platformSystem(it))];
      try {
        for (const [step, chosen] of steps) {
          // A removed folder has no path here, so what Linux still lets one do to it is `ENOENT`.
          const isOnItself =
            (step === 'fchmod' && real.isFolder(chosen.slot)) || (/^\.?$|\/$/.test(chosen.a) && step !== 'stat');
          const subject = step === 'fchmod' ? real.fds[chosen.slot] : real.folder(chosen.from);
          if (isOnItself && (subject < 0 || nodeFs.fstatSync(subject).nlink === 0)) continue;
          const reach = real.mapping?.bytes().length ?? 0;
          const [expected, got] = [real, ours].map((run) => withoutTime(step, STEPS[step](run, chosen, reach)));
          expect(got, `${step} ${JSON.stringify(chosen)}`).toEqual(expected);
          if (!/^E[A-Z]+\b|^skipped/.test(String(expected))) seen.add(step);
        }
      } finally {
        // Ours ends with its mapping in place, which disposal must write back.
        real.mapping?.unmap();
        for (const fd of real.fds) real.system.call('close', fd);
        for (const { system } of [real, ours]) system.end();
      }
      expect(tree(fs, ourTop)).toEqual(tree(nodeFs, theirTop));
    });
    fc.assert(sameAsLinux, { numRuns: Number(process.env.RUNS ?? 40), endOnFailure: !process.env.SHRINK });
    expect([...seen].sort(), 'each kind of step succeeded at least once').toEqual(Object.keys(STEPS).sort());
  });
});
