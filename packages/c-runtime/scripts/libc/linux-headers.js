// C's view of the platform's tables. Both sides of a system call take their numbers and structs from one place.
import { linux, PAGE_SIZE } from './project.js';

/** `<linux-abi/NAME.h>` defines the constants that match. */
const GROUPS = {
  access: /^[FRWX]_OK$/,
  clocks: /^(CLOCK_|TIMER_ABSTIME)/,
  dirent: /^DT_/,
  fcntl: /^(O_|AT_|FD_CLOEXEC|F_(?!OK))/,
  ioctl: /^(FIO|TIOC|TC[GS]ET)/,
  poll: /^POLL/,
  rename: /^RENAME_/,
  resource: /^(RLIMIT|RUSAGE)_/,
  signal: /^(SIG|SA|SI|CLD)_/,
  socket: /^(AF|SOCK|SOL|SO|MSG|SHUT)_/,
  stat: /^(UTIME|STATX)_/,
  syscall: /^SYS_/,
  timers: /^ITIMER_/,
  wait: /^W(NOHANG|UNTRACED|CONTINUED)$/,
};

const SCALARS = { 8: 'char', 16: 'short', 32: 'int', 64: 'long long' };
const HIGHEST_ERRNO = 133;

/** The generated headers, by path. Those in `include/` are for programs too. */
export function linuxHeaders() {
  const constants = Object.entries(linux).filter(([, value]) => typeof value === 'number');
  const structs = Object.entries(linux).filter(([, value]) => value.kind === 'struct');
  const numbers = Array.from({ length: HIGHEST_ERRNO + 1 }, (_, errno) => errno);
  const errors = numbers
    .map((errno) => [linux.errnoName(errno), errno])
    .filter(([name, errno]) => name !== `E${errno}`);
  const groups = Object.entries(GROUPS).map(([group, pattern]) => [
    `include/linux-abi/${group}.h`,
    defines(constants.filter(([name]) => pattern.test(name))),
  ]);
  return {
    ...Object.fromEntries(groups),
    'include/linux-abi/errno.h': defines(errors),
    'include/linux-abi/page.h': defines([['PAGESIZE', PAGE_SIZE]]),
    'src/linux-abi/messages.h': numbers.map((errno) => `${JSON.stringify(linux.errnoMessage(errno))},\n`).join(''),
    ...Object.fromEntries(structs.map(([name, layout]) => [`src/linux-abi/struct-${name}.h`, declare(name, layout)])),
  };
}

function defines(constants) {
  return constants.map(([name, value]) => `#define ${name} ${value < 0 ? `(${value})` : value}\n`).join('');
}

/** `struct linux_NAME`. i386 aligns nothing to more than 4 bytes, and the assertion proves the result. */
function declare(name, layout) {
  const offsets = Object.entries(layout.offsets).map(
    ([field, offset]) => ` && __builtin_offsetof(struct linux_${name}, ${field}) == ${offset}`,
  );
  return `#pragma once
#pragma pack(push, 4)
struct linux_${name} ${body(layout)};
#pragma pack(pop)
_Static_assert(sizeof(struct linux_${name}) == ${layout.size}${offsets.join('')}, "${name}");
`;
}

function body({ fields }) {
  return `{ ${Object.entries(fields).map(member).join(' ')} }`;
}

function member([name, type]) {
  if (type === 'ptr') return `void *${name};`;
  if (typeof type === 'string') return `${type[0] === 'u' ? 'unsigned' : 'signed'} ${SCALARS[type.slice(1)]} ${name};`;
  if (type.kind) return `${type.kind} ${body(type)} ${name};`;
  return `unsigned ${SCALARS[type.align * 8]} ${name}[${type.size / type.align}];`;
}
