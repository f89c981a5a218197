import { readFileSync } from 'node:fs';
import { dirname, isAbsolute } from 'node:path';
import { CompileError } from '../errors.js';
import type { Candidate } from '../link/select.js';
import { isArchive, readArchive } from '../object/archive.js';
import { readObject } from '../object/object-file.js';

/** An object file or an archive. */
export interface LinkInput {
  /** Its path, or what to call it in messages. */
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Links every member of an archive, as with `--whole-archive`. */
  readonly whole?: boolean;
}

/** The objects in an input. If any is damaged, it throws a `CompileError`. */
export function objectsIn({ name, bytes, whole }: LinkInput, cwd: string): Candidate[] {
  if (!isArchive(bytes)) return [{ ...readObject(name, bytes), optional: false }];
  return readArchive(name, bytes).map((member) => {
    const label = `${name}(${member.name})`;
    const path = [dirname(name), member.name].reduce(
      (above, next) => (isAbsolute(next) ? next : `${above}/${next}`),
      cwd,
    );
    return { ...readObject(label, member.bytes ?? readMember(label, path)), optional: !whole };
  });
}

function readMember(label: string, path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new CompileError(`error: ${label}: the thin archive's member cannot be read\n`, { cause: error });
  }
}
