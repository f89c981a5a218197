// The system's users, groups, hosts and services. Each function gives the fields that `Database` lists.
import { EAGAIN, ERANGE } from '../linux/errno.js';
import { decodeName } from '../linux/names.js';
import { AF_INET, SOCK_STREAM } from '../linux/posix-constants.js';
import { fail } from '../linux/system-error.js';
import type { Libc } from './libc.js';
import { decodeEndpoint, encodeEndpoint } from './network.js';

const PASSWD = { size: 48, name: 0, password: 8, uid: 16, gid: 20, comment: 24, home: 32, shell: 40 };
const GROUP = { size: 32, name: 0, password: 8, gid: 16, members: 24 };
const SERVENT = { size: 32, name: 0, aliases: 8, port: 16 };
const ADDRINFO = { size: 48, flags: 0, family: 4, socktype: 8, addr: 24, name: 32, next: 40 };
const SOCKADDR_SIZE = 16;
const POINTER_SIZE = 8;
const AI_CANONNAME = 2;
const NI_NAMEREQD = 8;
const NI_MAXHOST = 1025;
const EAI_AGAIN = -3;

type Key = string | number;

/** A struct that a function such as `getpwnam_r` has filled. Its pointers lead into the buffer `strings`. */
class Entry {
  constructor(
    readonly fields: Buffer,
    private readonly strings: Buffer,
    private readonly stringsAddress: bigint,
  ) {}

  text(field: number, struct = this.fields): string {
    const start = Number(struct.readBigUInt64LE(field) - this.stringsAddress);
    const isInside = start >= 0 && start < this.strings.length;
    return isInside ? decodeName(this.strings.subarray(start, this.strings.indexOf(0, start))) : '';
  }

  /** A list of strings that ends with NULL. */
  list(field: number): string[] {
    const texts = [];
    let at = Number(this.fields.readBigUInt64LE(field) - this.stringsAddress);
    for (; at >= 0 && at < this.strings.length && this.strings.readBigUInt64LE(at) !== 0n; at += POINTER_SIZE) {
      texts.push(this.text(at, this.strings));
    }
    return texts;
  }
}

function findEntry(libc: Libc, find: Libc['getpwnam_r'], keys: Key[], structSize: number): Entry | undefined {
  if (keys.some((key) => typeof key === 'number' && key >>> 0 !== key)) return undefined;
  const fields = Buffer.alloc(structSize);
  const found = new BigUint64Array(1);
  for (let size = 4096; ; size *= 4) {
    const strings = Buffer.alloc(size);
    if (find(...keys, fields, strings, size, found) === ERANGE) continue;
    return found[0] === 0n ? undefined : new Entry(fields, strings, libc.addressOf(strings));
  }
}

export function findUser(libc: Libc, key: Key): [string, string, number, number, string, string, string] | undefined {
  const entry = findEntry(libc, typeof key === 'number' ? libc.getpwuid_r : libc.getpwnam_r, [key], PASSWD.size);
  return (
    entry && [
      entry.text(PASSWD.name),
      entry.text(PASSWD.password),
      entry.fields.readUInt32LE(PASSWD.uid),
      entry.fields.readUInt32LE(PASSWD.gid),
      entry.text(PASSWD.comment),
      entry.text(PASSWD.home),
      entry.text(PASSWD.shell),
    ]
  );
}

export function findGroup(libc: Libc, key: Key): [string, string, number, ...string[]] | undefined {
  const entry = findEntry(libc, typeof key === 'number' ? libc.getgrgid_r : libc.getgrnam_r, [key], GROUP.size);
  if (!entry) return undefined;
  const gid = entry.fields.readUInt32LE(GROUP.gid);
  return [entry.text(GROUP.name), entry.text(GROUP.password), gid, ...entry.list(GROUP.members)];
}

export function findService(libc: Libc, key: Key, protocol: string): [string, number, ...string[]] | undefined {
  if (typeof key === 'number' && (key & 0xffff) !== key) return undefined;
  const entry =
    typeof key === 'number'
      ? findEntry(libc, libc.getservbyport_r, [((key & 0xff) << 8) | (key >> 8), protocol], SERVENT.size)
      : findEntry(libc, libc.getservbyname_r, [key, protocol], SERVENT.size);
  return entry && [entry.text(SERVENT.name), entry.fields.readUInt16BE(SERVENT.port), ...entry.list(SERVENT.aliases)];
}

export function findHost(libc: Libc, key: Key): [string, ...number[]] | undefined {
  return typeof key === 'number' ? hostAt(libc, key) : hostNamed(libc, key);
}

function isFound(resolverResult: number): boolean {
  return resolverResult === EAI_AGAIN ? fail(EAGAIN) : resolverResult === 0;
}

function hostAt(libc: Libc, address: number): [string, number] | undefined {
  const [endpoint, name] = [encodeEndpoint({ address, port: 0 }), Buffer.alloc(NI_MAXHOST)];
  if (!isFound(libc.getnameinfo(endpoint, endpoint.length, name, name.length, null, 0, NI_NAMEREQD))) return undefined;
  return [decodeName(name.subarray(0, name.indexOf(0))), address];
}

function hostNamed(libc: Libc, name: string): [string, ...number[]] | undefined {
  const hints = Buffer.alloc(ADDRINFO.size);
  hints.writeInt32LE(AI_CANONNAME, ADDRINFO.flags);
  hints.writeInt32LE(AF_INET, ADDRINFO.family);
  hints.writeInt32LE(SOCK_STREAM, ADDRINFO.socktype);
  const list = new BigUint64Array(1);
  if (!isFound(libc.getaddrinfo(name, null, hints, list))) return undefined;
  const field = (entry: bigint, offset: number): bigint => libc.peek(entry, ADDRINFO.size).readBigUInt64LE(offset);
  const addresses = new Set<number>();
  for (let entry = list[0]; entry !== 0n; entry = field(entry, ADDRINFO.next)) {
    addresses.add(decodeEndpoint(libc.peek(field(entry, ADDRINFO.addr), SOCKADDR_SIZE)).address);
  }
  const text = field(list[0], ADDRINFO.name);
  const canonicalName = text === 0n ? name : decodeName(libc.peek(text, libc.strlen(text)));
  libc.freeaddrinfo(list[0]);
  return [canonicalName, ...addresses];
}
