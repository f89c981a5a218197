import { runC } from '@undercroft/c-runtime';
import { abi } from '@undercroft/keykos/abi';
import { defaultHost } from '@undercroft/platform-x86';
import { expect, test } from 'vitest';

test('it totals beyond 32 bits, and lists the bad lines', async () => {
  const host = defaultHost({ stdin: 'punched cards in boxes,3,250\r\nno price,1\ncore planes,999999999,1234567' });
  const { status, report, diagnostics } = await runC({
    files: [`${import.meta.dirname}/ledger.c`],
    libraries: [abi],
    host,
    checked: true,
  });
  const total = 750n + 999999999n * 1234567n;

  expect([status, report, diagnostics]).toEqual([65, '', '']);
  expect(host.stdout.text().split('\n')).toEqual([
    'punched cards in                 7.50',
    'core planes         12345669987654.33',
    'total               12345669987661.83',
    total.toString(16).toUpperCase().padStart(16, '0').match(/../g)!.join(' '),
    '',
  ]);
  expect(host.stderr.text()).toBe('line 2: expected name,quantity,cents\n');
});
