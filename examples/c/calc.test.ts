import { compileC, loadProgram } from '@undercroft/c-runtime';
import { abi } from '@undercroft/lilium-base/abi';
import { defaultHost } from '@undercroft/platform-x86';
import { failAllocation } from '@undercroft/platform-x86/debug';
import { beforeAll, expect, test } from 'vitest';

const MAX = 2n ** 63n - 1n;
const MIN = -MAX - 1n;
let program;

beforeAll(async () => {
  const options = { files: [`${import.meta.dirname}/calc.c`], libraries: [abi], checked: true };
  const { wasm, diagnostics } = await compileC(options);
  expect(diagnostics).toBe('');
  program = await loadProgram(wasm, options);
});

function calc(lines, ...args) {
  const host = defaultHost({ stdin: lines.join('\n'), args: ['calc', ...args] });
  const { status, report } = program.run({ host });
  expect(report).toBe('');
  const linesOf = (stream) => stream.text().split('\n').slice(0, -1);
  return { status, out: linesOf(host.stdout), errors: linesOf(host.stderr) };
}

test('it follows precedence, and passes over a byte-order mark and blank lines', () => {
  expect(calc(['\uFEFF(2 + 3) * 7', '', '2+3*7\r', '-7 / 2 - -7 % 2'])).toEqual({
    status: 0,
    out: ['35', '23', '-2'],
    errors: [],
  });
});

test('an error ends only its own line', () => {
  expect(calc(['1 / 0', '1 +', `${MAX} + 1`, '('.repeat(5000), '1\0', '2 é', '6 * 7'])).toEqual({
    status: 65,
    out: ['42'],
    errors: ['division by zero', 'syntax error', 'overflow', 'nested too deeply', 'syntax error', 'syntax error'].map(
      (problem, i) => `line ${i + 1}: ${problem}`,
    ),
  });
});

test('threads that end deep in the parser give their stack back', () => {
  const { out, errors } = calc([...Array(600).fill('('.repeat(199)), '1']);
  expect([out, errors.length]).toEqual([['1'], 600]);
});

test('with --saturate the handler clamps each overflow, as bigints do', () => {
  const values = [MIN, -MAX, -(2n ** 32n), -1n, 1n, 3n, 2n ** 32n, MAX];
  const operators = { '+': (a, b) => a + b, '-': (a, b) => a - b, '*': (a, b) => a * b };
  Object.assign(operators, { '/': (a, b) => a / b, '%': (a, b) => a % b });
  const literal = (n) => (n === MIN ? `(${-MAX} - 1)` : n);
  const clamp = (n) => (n < MIN ? MIN : n > MAX ? MAX : n);
  const cases = Object.entries(operators).flatMap(([name, apply]) =>
    values.flatMap((a) => values.map((b) => [`${literal(a)} ${name} ${literal(b)}`, `${clamp(apply(a, b))}`])),
  );
  const lines = cases.map(([line]) => line);
  expect(calc(lines, '--saturate')).toEqual({ status: 0, out: cases.map(([, result]) => result), errors: [] });
});

test('whichever allocation fails, it gives no wrong answer', () => {
  const outcomes = new Set();
  for (let nth = 1, fault; nth === 1 || fault.failed; nth++) {
    const host = defaultHost({ stdin: `${MAX} + 1`, args: ['calc', '--saturate'] });
    const { status, report } = program.run({
      host,
      beforeStart: (platform) => (fault = failAllocation(platform, nth)),
    });
    outcomes.add(`${status} ${report}${host.stdout.text()}${host.stderr.text()}`);
  }
  // `getline` tries again by itself, and an overflow that cannot be raised is not mended.
  expect(outcomes).toEqual(new Set([`0 ${MAX}\n`, '65 line 1: overflow\n']));
});

test('an unknown option gives the usage', () => {
  expect(calc([], '-x')).toEqual({ status: 64, out: [], errors: ['usage: calc [--saturate] < expressions'] });
});
