// "Nothing links and then misbehaves", tested from the list of all that the headers declare and the archive defines.
import * as linux from '@undercroft/platform-x86/linux';
import { defaultHost, manualClock } from '@undercroft/platform-x86';
import { memfs } from 'memfs';
import { expect, test } from 'vitest';
import { compileC, loadProgram } from '../index.js';
import { libcFunctions } from '../link/libc-symbols.js';
import { bundledHeaders } from '../test-support/bundled-headers.js';
import { readImports } from '../wasm/binary.js';
import { Support } from './support.js';
import { runTool } from './toolchain.js';

/** What is declared and does not link, so that a probe learns the truth. docs/libc.md names the same families. */
const ABSENT = [
  /^(thrd|mtx|cnd|tss)_|^call_once$|^pthread_\w*(sched|prio|scope|concurrency|cpuclock|_np)/,
  /^(mq_|shm_|sem_(open|close|unlink)|eventfd|memfd_create)/,
  /^(mremap|remap_file_pages|mincore|mlock2)$/,
  /^(ns_|(get|free)ifaddrs|(send|recv)mmsg|cuserid)/,
  /^(sysinfo|adjtimex|clock_adjtime|isastream)$/,
];

/** These have no way to fail, and must not go on: without randomness, or in a wait that nothing can end. */
const STOPPING = ['abort', 'arc4random', 'arc4random_buf', 'arc4random_uniform', 'pthread_cond_wait'];

const WITHOUT_ERRNO = [
  // They give no result, or one of their own.
  /^(v?(err|warn)x?|error|v?syslog|sync|closefrom|brk|thrd_sleep)$/,
  // They stand on calls that cannot fail on Linux, such as getpid.
  /^([gs]etpgid|getsid|set(e|re)?[ug]id|clock_getcpuclockid|getlogin(_r)?)$/,
];

/** The compiler makes these itself. */
const BUILT_IN = /^(alloca|_?(sig)?(set|long)jmp)$/;

const support = new Support();
const ownHeaders = Object.keys(support.files).flatMap((path) => /\/include\/(.*)/.exec(path)?.[1] ?? []);
const includes = [...new Set([...bundledHeaders(), ...ownHeaders])]
  .filter((name) => !/^(__|bits\/|wasi\/|linux-abi\/|tgmath)/.test(name))
  .map((name) => `#include <${name}>\n`);
const prelude = `#define _GNU_SOURCE\n${includes.join('')}`;

const dump = ['-S', '-w', '-Xclang', '-ast-dump', ...support.sourceFlags({ oldDialect: false }), '/all.c'];
const { messages } = await runTool('clang', dump, { ...support.files, '/all.c': prelude });
const declarations = [...messages.matchAll(/^.-FunctionDecl .* ([a-z]\w*) '([^']*)'(?!.* static)/gm)];
const declared = new Map(declarations.map(([, name, type]) => [name, type]));
const defined = libcFunctions(await support.linkInputs({ variables: [] }));

/** A function that does nothing, for each type of callback. */
const callbacks = [];

/** A harmless value of each type: descriptor 3 is open, and `r` is both a mode and a file. */
function argumentFor(type) {
  if (type.includes('(*)')) {
    callbacks.push(
      `static ${type.replace('(*)', `callback_${callbacks.length}`)} { ${/^void \(/.test(type) ? '' : 'return 0;'} }`,
    );
    return `callback_${callbacks.length - 1}`;
  }
  if (/^FILE \*/.test(type)) return 'stream';
  if (/^DIR \*/.test(type)) return 'folder';
  if (/^const char \*(restrict)?$/.test(type)) return '"r"';
  if (/\*|va_list|^(pthread|thrd|timer|locale|iconv|nl_catd|wctrans)(_t)?$/.test(type))
    return `(${type})calloc(1, 5000)`;
  return /^(struct|union) |^ENTRY$|^cookie_io/.test(type) ? `(${type}){0}` : '3';
}

function callOf(name, type) {
  const [, result, list] = /^(.*?)\(((?:[^()]|\([^()]*\))*)\)(?: __attribute__.*)?$/.exec(type) ?? [];
  // Such as `signal`, which gives a pointer to a function.
  if (list === undefined || result.includes('(')) return `kept = (void *)${name}`;
  const params = list.split(/, (?![^()]*\))/).filter((param) => !['void', '...'].includes(param));
  const call = `(${name})(${params.map(argumentFor).join(', ')})`;
  return result.trim() === 'int' ? `result = ${call}` : call;
}

const callable = [...declared.keys()].filter((name) => defined.has(name) && !BUILT_IN.test(name));
const linkedOnly = [...defined.keys()].filter((name) => /^[a-z]\w*$/.test(name) && !declared.has(name));
const calls = callable.map((name) => `static void call_${name}(void) { ${callOf(name, declared.get(name))}; }`);
const sources = {
  'calls.c': `${prelude}
    static FILE *stream;
    static DIR *folder;
    static int result;
    void *volatile kept;
    ${callbacks.join('\n')}
    ${calls.join('\n')}
    static void (*calls[])(void) = {${callable.map((name) => `call_${name}`).join(', ')}};

    int main(int argc, char **argv) {
      extern void *volatile undeclared[];
      kept = undeclared[argc];
      stream = fopen("f", "w+"), folder = opendir(".");
      setvbuf(stdout, NULL, _IONBF, 0), setvbuf(stream, NULL, _IONBF, 0);
      syscall(9000);
      errno = 0;
      calls[atoi(argv[1])]();
      _exit(errno == EDQUOT || result == EDQUOT ? 1 : 0);
    }`,
  'undeclared.c': `${linkedOnly.map((name) => `void ${name}();`).join('')} void *undeclared[] = {${linkedOnly.join(', ')}};`,
};
const { wasm } = await compileC({ files: Object.keys(sources), sources, warnings: false });

test('what the headers declare links, but for the families that are known to be absent', () => {
  expect(declared.size).toBeGreaterThan(1100);
  const missing = [...declared.keys()].filter((name) => !defined.has(name) && !BUILT_IN.test(name));
  expect(missing.filter((name) => !ABSENT.some((family) => family.test(name)))).toEqual([]);
});

test('a program with all of libc imports nothing from WASI, and no function is left undefined', () => {
  const outside = readImports(wasm).filter(
    ({ module, name }) => !/^(undercroft|__undercroft_call\.)/.test(module === 'env' ? name : module),
  );
  expect(outside.map(({ name }) => name)).toEqual(['memory']);
});

test('the headers have the numbers of the platform', async () => {
  // C's limit has 64 bits.
  const constants = Object.entries(linux).filter(
    ([name, value]) => typeof value === 'number' && name !== 'RLIM_INFINITY',
  );
  const checks = constants.map(
    ([name, value]) => `#ifdef ${name}\n_Static_assert((${name}) == ${value}, "");\n#endif\n`,
  );
  const source = `${prelude}${checks.join('')}int main(void) {}`;
  await expect(compileC({ files: ['a.c'], sources: { 'a.c': source }, warnings: false })).resolves.toBeDefined();
});

test('no function crashes, and none hides the failure of a system call', { timeout: 600_000 }, async () => {
  const program = await loadProgram(wasm);
  const { fs } = memfs({ '/r': '' });
  const [crashed, silent, reported] = [[], [], []];
  for (const [index, name] of callable.entries()) {
    let [isArmed, refused] = [false, 0];
    const refuse = (number, args, proceed) => {
      isArmed ||= number === 9000;
      if (!isArmed || [9000, linux.SYS_exit].includes(number)) return proceed(args);
      if (++refused > 5000) throw new Error('it never gives up');
      return -linux.EDQUOT;
    };
    const host = defaultHost({ args: ['prog', String(index)], fs, clock: manualClock() });
    const { status, report } = program.run({ host, beforeStart: ({ syscalls }) => syscalls.intercept(refuse) });
    if (report !== '') crashed.push(name);
    else if (refused > 0) (status === 1 ? reported : silent).push(name);
  }
  expect(reported.length).toBeGreaterThan(150);
  expect(crashed.sort()).toEqual(STOPPING);
  expect(silent.filter((name) => !WITHOUT_ERRNO.some((family) => family.test(name)))).toEqual([]);
});
