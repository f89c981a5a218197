import { CompileError } from '../errors.js';

/** A file in an archive. */
export interface Member {
  readonly name: string;
  /** A thin archive has only the name, which is a path from the archive's folder. */
  readonly bytes?: Uint8Array;
}

const MAGIC = { plain: '!<arch>\n', thin: '!<thin>\n' };
const HEADER_BYTES = 60;
const HEADER = /^(.{16}).{32}(\d[\d ]{9})`\n$/s;
const INDEX = /^(\/|\/SYM64\/|__\.SYMDEF.*)$/;

export function isArchive(bytes: Uint8Array): boolean {
  return Object.values(MAGIC).includes(Buffer.from(bytes.subarray(0, 8)).toString('latin1'));
}

/** The members of a GNU or BSD archive. Its index is not read, so any `ar` may have made it. */
export function readArchive(name: string, archive: Uint8Array): Member[] {
  const bytes = Buffer.from(archive.buffer, archive.byteOffset, archive.length);
  const isThin = bytes.toString('latin1', 0, 8) === MAGIC.thin;
  const members: Member[] = [];
  let longNames: Buffer = Buffer.alloc(0);
  for (let at = 8; at < bytes.length; at += at % 2) {
    const [, field = '', size = NaN] = HEADER.exec(bytes.toString('latin1', at, (at += HEADER_BYTES))) ?? [];
    const label = Buffer.from(field.trimEnd(), 'latin1').toString();
    const isInside = !isThin || label === '//' || INDEX.test(label);
    let contents = bytes.subarray(at, (at += isInside ? Number(size) : 0));
    if (field === '' || at > bytes.length) throw new CompileError(`error: ${name}: the archive is damaged\n`);

    let memberName = label.replace(/(?<=[^/])\/$/, '');
    if (/^\/\d/.test(label)) {
      const start = parseInt(label.slice(1));
      memberName = longNames.toString('utf8', start, longNames.indexOf('/\n', start));
    } else if (/^#1\/\d/.test(label)) {
      const length = parseInt(label.slice(3));
      memberName = contents.toString('utf8', 0, length).replaceAll('\0', '');
      contents = contents.subarray(length);
    }
    if (label === '//') longNames = contents;
    else if (!INDEX.test(label) && !INDEX.test(memberName))
      members.push({ name: memberName, bytes: isInside ? contents : undefined });
  }
  return members;
}
