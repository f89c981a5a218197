import { kbad_io, kcore, kiofd } from '@undercroft/kcore';
import { createPlatform, defaultHost } from '@undercroft/platform-x86';
import { sweepAllocations } from '@undercroft/platform-x86/debug';
import { memfs } from 'memfs';
import { expect, test } from 'vitest';
import { kcli, kcli_cond_too_deep, Kcli_opt, Kcli_param, kcli_usage_text } from './index.js';

const set = {
  version: '1.2',
  help: true,
  desc: 'Copies a file from one place to another, slowly and with care.',
  params: [
    Kcli_param('source', 'string', 'required', 'what to copy'),
    { ...Kcli_param('target', 'string', 'optional'), repeat: true },
    Kcli_param('gone', 'none', 'optional', 'never shown'),
  ],
  opts: [
    Kcli_opt('force', 'f', 'flag', 'replace a target that is already there, without asking'),
    { ...Kcli_opt('mode', null, 'oct'), default: 0o644 },
    { ...Kcli_opt('a-very-long-option-name', null, 'enum', 'how'), table: { fast: 1, safe: 2 }, default: 2 },
    Kcli_opt('hidden', 'x', 'none', 'never shown'),
  ],
};

function launch(args, hostOptions = {}, extra = () => ({})) {
  const host = defaultHost(hostOptions);
  const platform = createPlatform({ host });
  const cli = platform.use(kcli);
  let parsed;
  const entry = (env) => {
    const whole = { ...set, args: env.args, ...extra(cli) };
    parsed = cli.kcli_parse(whole);
    return parsed.ok ? 0 : cli.kcli_report(whole, parsed, env);
  };
  const status = platform.use(kcore).klaunch(entry, { args: ['/usr/bin/copy', ...args] });
  return { status, parsed, out: host.stdout.text(), err: host.stderr.text(), platform };
}

test('the usage text is wrapped to the terminal', () => {
  expect(launch(['--help'], { terminal: { columns: 50, rows: 24 } })).toMatchObject({
    status: 0,
    err: '',
    out: `copy 1.2
Copies a file from one place to another, slowly
and with care.

usage: copy [options] <source> [<target>...]

parameters:
  source            what to copy
  target

options:
  -f, --force       replace a target that is
                    already there, without asking
      --mode OCTAL  (default: 644)
      --a-very-long-option-name WORD
                    how (fast or safe; default:
                    safe)
  -h, --help        show this help
      --version     show the version
`,
  });
});

test('a bare set has a bare usage text', () => {
  expect(kcli_usage_text({ name: 'true', version: null })).toBe('true\n\nusage: true\n');
});

test('kcli_report prints the version, or one line with a sysexits status', () => {
  expect(launch(['--version'])).toMatchObject({ status: 0, out: 'copy 1.2\n' });
  expect(launch([])).toMatchObject({ status: 64, out: '', err: 'copy: missing <source> (see --help)\n' });
  expect(launch([], {}, () => ({ opts: [set.opts[0], set.opts[0]] })).status).toBe(70);
});

test('kcli_read reads files and standard input through the platform', () => {
  const long = 'é'.repeat(20_000);
  const { fs } = memfs({ '/args': `-f ${long} --@`, '/latin': Buffer.from([0xe9]) });
  const reading = (cli) => ({ read: cli.kcli_read });
  const { parsed } = launch(['@/args'], { fs, stdin: 'a b\n-c\n' }, reading);
  expect(parsed.values).toMatchObject({ force: 1, source: long, target: ['a b', '-c'] });
  expect(launch(['@/absent'], { fs }, reading).err).toMatch(/^copy: cannot read '@\/absent': \w/);
  expect(launch(['@/latin'], { fs }, reading).err).toMatch(/utf-8/i);
});

test("the platform knows kcli's conditions", () => {
  expect(launch([]).platform.conditions.describe(kcli_cond_too_deep)).toMatchObject({
    name: 'kcli_cond_too_deep',
    outcome: 'fail',
  });
});

test('each failed allocation gives a status or an error, and leaks nothing', () => {
  const outcomes = [];
  const { problems } = sweepAllocations(
    (platform, trial) => {
      const cli = platform.use(kcli);
      // With the scratch area used up, even small buffers come from the heap.
      using scratch = platform.scratch();
      trial.spare(() => scratch.alloc(16_000));
      const whole = { ...set, desc: 'word '.repeat(200), args: ['copy', '@/args'], read: cli.kcli_read };
      const parsed = cli.kcli_parse(whole);
      const status = cli.kcli_report(whole, parsed, { std: kiofd(0, 1), err: kiofd(-1, 2) });
      outcomes.push([parsed.error, status]);
    },
    { host: defaultHost({ fs: memfs({ '/args': '--help' }).fs }) },
  );
  expect(problems).toEqual([]);
  expect(outcomes).toEqual([
    [expect.stringMatching(/^cannot read '@\/args': .*memory/), 64],
    ['--help was given', kbad_io],
    ['--help was given', 0],
  ]);
});

test.each([
  ['a byte-order mark and CRLF', Buffer.from('\uFEFF-f\r\ncafé\r\n')],
  ['CR alone', Buffer.from('-f\rcafé\r')],
  ['UTF-16LE', Buffer.from('\uFEFF-f\ncafé', 'utf16le')],
  ['UTF-16BE', Buffer.from('\uFEFF-f\ncafé', 'utf16le').swap16()],
])('a file of arguments may have %s', (_, bytes) => {
  const { parsed } = launch(['-@/args'], { fs: memfs({ '/args': bytes }).fs }, (cli) => ({ read: cli.kcli_read }));
  expect(parsed.values).toMatchObject({ force: 1, source: 'café', target: [] });
});
