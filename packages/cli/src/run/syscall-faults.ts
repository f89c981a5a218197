import * as fs from 'node:fs';
import { kcli_nearest } from '@undercroft/kcli';
import { kbad_usage } from '@undercroft/kcore';
import {
  createPlatform,
  defaultHost,
  errnoNamed,
  type Platform,
  type Plugin,
  type SyscallTable,
} from '@undercroft/platform-x86';
import { posix } from '@undercroft/platform-x86/posix';
import { CommandError } from '../command-error.js';

/** The arguments of `failSyscall`. */
export interface SyscallFault {
  readonly table: string;
  readonly call: string | number;
  readonly errno: number;
  readonly nth?: number;
}

const LINUX = 'linux';
const LILIUM = 'lilium';
const MAX_ERRNO = 4095;
const MAX_NUMBER = 2 ** 31 - 1;
const FORM = 'write CALL:ERRNO, or CALL:ERRNO:N for the Nth call alone, counting from 1';

/** Reads each `--fail-syscall [TABLE:]CALL:ERRNO[:N]`. A misspelt call would never fail, so it is refused. */
export async function parseSyscallFaults(
  specs: readonly string[],
  plugins: readonly Plugin[],
): Promise<SyscallFault[]> {
  if (specs.length === 0) return [];
  // The calls on paths come with a host's files.
  const platform = createPlatform({ host: defaultHost({ fs }) });
  try {
    for (const plugin of [posix, ...plugins]) platform.use(plugin);
    const faults = [];
    for (const spec of specs) {
      if (typeof parse(spec, platform) === 'string') await addLilium(platform);
      const fault = parse(spec, platform);
      if (typeof fault === 'string') throw new CommandError(kbad_usage, `--fail-syscall ${spec}: ${fault}`);
      faults.push(fault);
    }
    return faults;
  } finally {
    platform[Symbol.dispose]();
  }
}

/** It is loaded only when Linux and the plugins do not have what a fault names. */
async function addLilium(platform: Platform): Promise<void> {
  if (platform.syscalls.tables().some(({ options }) => options.name === LILIUM)) return;
  platform.use((await import('@undercroft/lilium-base')).lilium);
}

/** The fault, or what is wrong with `spec`. */
function parse(spec: string, { syscalls }: Platform): SyscallFault | string {
  const parts = spec.split(':');
  const all = syscalls.tables();
  // A call may have the name of a table, so the shape decides which is meant.
  const mayLackTable = parts.length < 3 || (parts.length === 3 && isNumeral(parts[2]));
  const startsWithCall = mayLackTable && all.some((table) => table.find(parts[0]));
  const named = !startsWithCall && all.find(({ options }) => options.name === parts[0]);
  const wantsTable = parts.length === 4 || (parts.length === 3 && /^[a-z]/i.test(parts[2]));
  if (!named && wantsTable && !all.some((table) => table.find(parts[0]))) {
    return `no table is named '${parts[0]}', only ${all.map(({ options }) => options.name).join(', ')}`;
  }
  const [name, error, count, ...extra] = (named ? parts.slice(1) : parts) as (string | undefined)[];
  const isCount = count === undefined || (/^[1-9]\d*$/.test(count) && Number(count) <= MAX_NUMBER);
  if (!name || !error || !isCount || extra.length > 0) return FORM;

  // A number need not be known: the program may add its call as it runs.
  const call = isNumeral(name) ? Number(name) : name;
  if (typeof call === 'number' && call >>> 0 !== call) return `no system call has the number ${name}`;
  const searched = named ? [named] : typeof call === 'number' ? [syscalls] : all;
  const tables = searched.filter((table) => typeof call === 'number' || table.find(call));
  if (tables.length === 0) return unknownCall(name, searched);
  for (const table of tables) {
    const errno = errorOf(error, table);
    if (errno) return { table: table.options.name, call, errno, nth: count === undefined ? undefined : Number(count) };
  }
  return unknownError(error, tables[0]);
}

function isNumeral(text: string): boolean {
  return /^\d+$/.test(text);
}

function errorOf(text: string, { options }: SyscallTable): number | undefined {
  const isLinux = options.name === LINUX;
  // A trace shows another table's errors as negative numbers.
  const digits = isLinux ? text : text.replace(/^-/, '');
  if (isNumeral(digits)) return Number(digits) <= (isLinux ? MAX_ERRNO : MAX_NUMBER) ? Number(digits) : undefined;
  const named = isLinux ? errnoNamed : options.errorNamed;
  return named?.(text) ?? named?.(text.toUpperCase());
}

function unknownCall(call: string, tables: readonly SyscallTable[]): string {
  const names = tables.flatMap((table) => Array.from(table, ({ name }) => name));
  const near = names.find((name) => name.replace(/^_|(64|2)$/, '') === call) ?? kcli_nearest(call, names);
  return `no system call is named '${call}'${near ? `; did you mean ${near}?` : ' (--trace shows their names)'}`;
}

function unknownError(error: string, { options }: SyscallTable): string {
  if (options.name === LINUX) return `'${error}' is no errno, such as EIO or 5`;
  const described = Array.from({ length: MAX_ERRNO }, (_, i) => options.describeError?.(i + 1)?.name);
  const names = described.filter((name): name is string => name !== undefined && Boolean(options.errorNamed?.(name)));
  const near = kcli_nearest(error.toUpperCase(), names);
  const hint = near
    ? `did you mean ${near}?`
    : `give its number${names.length > 0 ? `, or a name such as ${names[0]}` : ''}`;
  return `'${error}' is no error of ${options.name}; ${hint}`;
}
