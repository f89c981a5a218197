import { parseArgs } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as k from './index.js';

const { Kcli_opt, Kcli_param } = k;

const opts = [
  Kcli_opt('all', 'a', 'flag'),
  Kcli_opt('toggle', 't', 'toggle'),
  Kcli_opt('verbose', 'v', 'accumulate'),
  Kcli_opt('dry_run', null, 'flag'),
  Kcli_opt('name', 'n', 'string'),
  Kcli_opt('jobs', 'j', 'dec'),
  Kcli_opt('offset', null, 'dec'),
  Kcli_opt('mode', 'm', 'oct'),
  Kcli_opt('mask', null, 'hex'),
  Kcli_opt('size', null, k.kcli_opt_int | 10),
  Kcli_opt('address', null, k.kcli_opt_int | 16),
  Kcli_opt('hidden', 'x', 'none'),
  { ...Kcli_opt('colour', 'c', 'enum'), table: { red: 1, green: 2 } },
  { id: 'I', kind: k.kcli_opt_string, repeat: true },
];
const params = [{ ...Kcli_param('file', 'string', 'optional'), repeat: true }];

const parse = (line, set = {}) =>
  k.kcli_parse({ opts, params, args: ['demo', ...line.split(' ').filter(Boolean)], ...set });

describe('options', () => {
  test.each([
    ['', { all: 0, toggle: 0, verbose: 0, name: undefined, I: [], file: [] }],
    ['-aa -ttt -vvvv', { all: k.kcli_flag_on, toggle: k.kcli_flag_on, verbose: 4 }],
    ['-t --toggle', { toggle: k.kcli_flag_off }],
    ['--dry-run', { dry_run: 1 }],
    ['--dry_run', { dry_run: 1 }],
    ['--name=a=b', { name: 'a=b' }],
    ['--name=', { name: '' }],
    ['--name -a', { name: '-a', all: 0 }],
    ['-n first -n --', { name: '--' }],
    ['-j4', { jobs: 4 }],
    ['-avj 4 x', { all: 1, verbose: 1, jobs: 4, file: ['x'] }],
    ['--offset -10', { offset: -10 }],
    ['--offset=-10', { offset: -10 }],
    ['--offset -0 -j +010', { offset: 0, jobs: 10 }],
    ['--offset -2147483648 -j 2147483647', { offset: -(2 ** 31), jobs: 2 ** 31 - 1 }],
    ['-m755 --mask fF', { mode: 0o755, mask: 255 }],
    ['-m0o17 --mask 0X10', { mode: 15, mask: 16 }],
    ['--size 12 --address 12', { size: 12, address: 18 }],
    ['--size -0x10 --address 0b1', { size: -16, address: 0xb1 }],
    ['--size 0b101 --address 0o17', { size: 5, address: 15 }],
    ['-c green', { colour: 2 }],
    ['-Ia -I b', { I: ['a', 'b'] }],
    ['x -a - -2 @y', { all: 1, file: ['x', '-', '-2', '@y'] }],
    ['-- -2 -a --', { all: 0, file: ['-2', '-a', '--'] }],
  ])('%j', (line, values) => {
    expect(parse(line)).toMatchObject({ ok: true, cond: k.kcli_cond_ok, values });
  });

  test.each([
    ['--verbos', k.kcli_cond_unknown_option, "unknown option '--verbos'; did you mean --verbose?"],
    ['--nmae=x', k.kcli_cond_unknown_option, "unknown option '--nmae'; did you mean --name?"],
    ['-verbose', k.kcli_cond_unknown_option, "unknown option '-e' in '-verbose'; did you mean --verbose?"],
    ['-V', k.kcli_cond_unknown_option, "unknown option '-V'; did you mean -v?"],
    ['--hidden', k.kcli_cond_unknown_option, "unknown option '--hidden'"],
    ['-x', k.kcli_cond_unknown_option, "unknown option '-x'"],
    ['--help', k.kcli_cond_unknown_option, "unknown option '--help'"],
    ['--a\nb\x1b', k.kcli_cond_unknown_option, "unknown option '--a\\x0ab\\x1b'"],
    ['-aj', k.kcli_cond_missing_value, '-j needs a value'],
    ['--all=1', k.kcli_cond_extra_value, "--all takes no value, but got '--all=1'"],
    ['-j 12abc', k.kcli_cond_bad_number, "--jobs must be a whole number, not '12abc'"],
    ['--jobs=', k.kcli_cond_bad_number, "--jobs must be a whole number, not ''"],
    ['-j 0x10', k.kcli_cond_bad_number, "--jobs must be a whole number, not '0x10'"],
    ['-m 8', k.kcli_cond_bad_number, "--mode must be an octal number, not '8'"],
    ['--mask 0x', k.kcli_cond_bad_number, "--mask must be a hexadecimal number, not '0x'"],
    ['-j2147483648', k.kcli_cond_out_of_range, "--jobs must be from -2147483648 to 2147483647, not '2147483648'"],
    ['-c gren', k.kcli_cond_bad_word, "--colour must be red or green, not 'gren'; did you mean 'green'?"],
    ['-c toString', k.kcli_cond_bad_word, "--colour must be red or green, not 'toString'"],
  ])('%j is refused', (line, cond, error) => {
    expect(parse(line)).toEqual({ ok: false, count: 0, cond, error });
  });

  test('defaults and limits', () => {
    const set = { opts: [{ ...Kcli_opt('port', 'p', 'dec'), default: 80, min: 1, max: 2 ** 40 }] };
    expect(parse('', set).values.port).toBe(80);
    expect(parse('-p 1099511627776', set).values.port).toBe(2 ** 40);
    expect(parse('-p 0', set).cond).toBe(k.kcli_cond_out_of_range);
  });

  test('a digit or any other character can be an id', () => {
    const set = { opts: ['1', '😀'].map((id) => ({ id, kind: k.kcli_opt_flag })) };
    expect(parse('-1😀 -2', set).values).toEqual({ 1: 1, '😀': 1, file: ['-2'] });
  });

  test('help and version end the parse, even with a parameter missing', () => {
    const set = { help: true, version: '1', params: [Kcli_param('x', 'string', 'required')] };
    expect(['-h', '-ah', '--help', '--version'].map((line) => parse(line, set).cond)).toEqual([
      ...Array(3).fill(k.kcli_cond_help),
      k.kcli_cond_version,
    ]);
    expect(parse('-h x', { ...set, opts: [Kcli_opt('human', 'h', 'flag')] }).values.human).toBe(1);
  });

  test('agrees with util.parseArgs', () => {
    const options = { all: { type: 'boolean', short: 'a' }, name: { type: 'string', short: 'n' } };
    const token = fc.constantFrom(
      '-a',
      '--all',
      '-n',
      '--name',
      '--name=v',
      '-anv',
      '-an',
      '--',
      '-',
      'x',
      'y',
      '-q',
      '--all=1',
    );
    fc.assert(
      fc.property(fc.array(token, { maxLength: 6 }), (args) => {
        const ours = parse(args.join(' '));
        let theirs;
        try {
          theirs = parseArgs({ args, options, allowPositionals: true });
        } catch (error) {
          // Node refuses a value that starts with a dash; libk takes the next token, whatever it is.
          fc.pre(!error.message.includes('ambiguous'));
          return void expect(ours.ok).toBe(false);
        }
        expect(ours.values).toMatchObject({
          all: theirs.values.all ? 1 : 0,
          name: theirs.values.name,
          file: theirs.positionals,
        });
      }),
      { numRuns: 500 },
    );
  });

  test('reads any 32-bit integer in any base', () => {
    fc.assert(
      fc.property(fc.integer(), fc.integer({ min: 2, max: 36 }), (n, base) => {
        expect(parse(`-n ${n.toString(base)}`, { opts: [Kcli_opt('n', 'n', k.kcli_opt_int | base)] }).values.n).toBe(n);
      }),
    );
  });
});

describe('parameters', () => {
  const set = {
    opts: [],
    params: [
      Kcli_param('gone', 'none', 'required'),
      Kcli_param('from', 'dec', 'optional'),
      Kcli_param('to', 'hex', 'required'),
    ],
  };

  test('required ones are served first', () => {
    expect(parse('10', set).values).toEqual({ from: undefined, to: 16 });
    expect(parse('-3 10', set)).toMatchObject({ count: 3, values: { from: -3, to: 16 } });
  });

  test('too few, too many, wrong and forbidden ones are named', () => {
    expect(parse('', set)).toMatchObject({ cond: k.kcli_cond_missing_param, error: 'missing <to>' });
    expect(parse('1 2 3', set)).toMatchObject({ cond: k.kcli_cond_extra_param, error: "unexpected argument '3'" });
    expect(parse('z', set).error).toBe("<to> must be a hexadecimal number, not 'z'");
    const forbidding = { params: [Kcli_param('old', 'string', 'forbidden')] };
    expect(parse('', forbidding).ok).toBe(true);
    expect(parse('x', forbidding)).toMatchObject({
      cond: k.kcli_cond_forbidden_param,
      error: "<old> may not be given, but got 'x'",
    });
  });

  test('no arguments is a success that counts the program', () => {
    expect(k.kcli_parse({})).toEqual({ ok: true, cond: k.kcli_cond_ok, count: 1, values: {}, rest: [] });
  });

  test('argv and argc are honoured', () => {
    expect(k.kcli_parse({ params, argv: ['demo', 'a', 'b'], argc: 2 }).values.file).toEqual(['a']);
  });

  test('stop leaves a subcommand its arguments', () => {
    const result = parse('-v run -v -- x', {
      params: [{ ...Kcli_param('command', 'string', 'required'), stop: true }],
    });
    expect(result).toMatchObject({ count: 3, values: { verbose: 1, command: 'run' }, rest: ['-v', '--', 'x'] });
  });

  test('rest takes what follows --', () => {
    expect(parse('a -- -b c', { rest: { name: 'args' } })).toMatchObject({
      values: { file: ['a'] },
      rest: ['-b', 'c'],
    });
  });
});

describe('files of arguments', () => {
  const files = {
    words: `\uFEFF-v\r\n--name "a b"' c' '' @more`,
    more: 'last',
    lines: '-v\r\n--name\na "b"\n\n',
    null: '-a\nx y',
    loop: '@loop',
    open: 'a "b',
  };
  const read = (path) => files[path] ?? expect.unreachable('no such file');

  test.each([
    ['@words end', { verbose: 1, name: 'a b c', file: ['', 'last', 'end'] }],
    ['-@lines', { verbose: 1, name: 'a "b"' }],
    ['--@lines -a', { verbose: 0, all: 1, file: ['-v', '--name', 'a "b"'] }],
    ['@', { all: 1, file: ['x', 'y'] }],
    ['-@', { all: 1, file: ['x y'] }],
    ['--@', { all: 0, file: ['-a', 'x y'] }],
    ['-n @more -- @more', { name: '@more', file: ['@more'] }],
  ])('%s', (line, values) => {
    expect(parse(line, { read }).values).toMatchObject(values);
  });

  test('a line of spaces is skipped, unless it is a value; spaces after an option are named', () => {
    const lines = (text) => ({ read: () => text });
    expect(parse('-@f', lines('a\n  \n-n\n \n\t')).values).toMatchObject({ name: ' ', file: ['a'] });
    expect(parse('--@f', lines('a \n  \n')).values.file).toEqual(['a ']);
    expect(parse('@f', lines('" "')).values.file).toEqual([' ']);
    expect(parse('-@f', lines('-v \n')).error).toBe("unknown option '-v ': it ends in white space");
  });

  test.each([
    ['@loop', k.kcli_cond_too_deep, /'@loop' is nested more than 16/],
    ['@open', k.kcli_cond_bad_file, /'@open' has an unclosed "/],
    ['@absent', k.kcli_cond_bad_file, /cannot read '@absent'.*no such file/],
  ])('%s is refused', (line, cond, error) => {
    expect(parse(line, { read })).toMatchObject({ cond, error: expect.stringMatching(error) });
  });
});

describe('a faulty set', () => {
  const flag = (name, id = null) => Kcli_opt(name, id, 'flag');
  const word = (name) => Kcli_param(name, 'string', 'optional');

  test.each([
    [{ opts: [flag('a', 'x'), flag('b', 'x')] }, "two options have the id 'x'"],
    [{ opts: [flag('a-b'), flag('a_b')] }, "two options have the name 'a_b'"],
    [{ opts: [flag(null)] }, 'neither an id nor a name'],
    [{ opts: [flag('a', 'xy')] }, "cannot be an option's id"],
    [{ opts: [flag('--a')] }, "cannot be an option's name"],
    [{ opts: [flag('__proto__')] }, 'cannot be a name'],
    [{ opts: [flag('x'), flag(null, 'x')] }, "one option's id and another's name"],
    [{ opts: [Kcli_opt('n', null, 'int')] }, 'needs a base'],
    [{ opts: [Kcli_opt('n', null, 'enum')] }, 'no table'],
    [{ opts: [Kcli_opt('n', null, 99)] }, 'unknown kind 99'],
    [{ opts: [flag('a')], params: [word('a')] }, "both named 'a'"],
    [{ params: [word('a'), word('a')] }, "two parameters have the name 'a'"],
    [{ params: [{ ...word('a'), repeat: true }, word('b')] }, 'not the last'],
    [{ params: [{ ...word('a'), rule: 7 }] }, 'unknown rule 7'],
  ])('is refused: %#', (set, error) => {
    expect(k.kcli_parse(set)).toMatchObject({ cond: k.kcli_cond_bad_set, error: expect.stringContaining(error) });
  });

  test('a disabled entry clashes with nothing', () => {
    expect(k.kcli_parse({ opts: [Kcli_opt('a', 'a', 'none'), flag('a', 'a')], args: ['', '-a'] }).values).toEqual({
      a: 1,
    });
  });
});
