import { expect, test } from 'vitest';
import { COMMANDS } from './commands/index.js';
import { undercroft } from './test-support/in-process.js';

test('--help, and no arguments, list the commands', async () => {
  const help = await undercroft(['--help']);
  expect(await undercroft([])).toEqual(help);
  expect(help).toMatchObject({ status: 0, err: '' });
  for (const name of Object.keys(COMMANDS)) expect(help.out).toContain(`\n  ${name} `);
});

test('--version', async () => {
  expect((await undercroft(['--version'])).out).toMatch(/^undercroft \d+\.\d+\.\d+\n$/);
});

test.each(Object.keys(COMMANDS))('%s has its own help', async (name) => {
  expect(await undercroft([name, '--help'])).toMatchObject({
    status: 0,
    out: expect.stringContaining(`usage: undercroft ${name} `),
  });
});

test.each([
  ['comprae', "undercroft: unknown command 'comprae'; did you mean compare?\n"],
  ['constructor', "undercroft: unknown command 'constructor' (see --help)\n"],
  ['--verison', "undercroft: unknown option '--verison'; did you mean --version?\n"],
])('%s is a usage error', async (arg, err) => {
  expect(await undercroft([arg])).toEqual({ status: 64, out: '', err });
});
