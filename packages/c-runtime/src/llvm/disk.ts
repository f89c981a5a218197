/** What a path leads to. Paths that lead to one file have the same `id`. */
export interface Entry {
  readonly id: string;
  /** A file's contents. A folder has none. */
  readonly bytes?: Uint8Array;
}

/** The files that a tool can read. It gives nothing for a path that leads nowhere, or throws a system error. */
export type Disk = (path: string) => Entry | undefined;

/** Files by their absolute path in the compiler's own file system. Text has one character for each byte. */
export type Files = Readonly<Record<string, string | Uint8Array>>;

/** A disk of `paths` and the folders above them. `read` is called only for the files that are asked for. */
export function listedDisk(paths: Iterable<string>, read: (path: string) => Uint8Array): Disk {
  const files = new Set(paths);
  const folders = new Set(['']);
  for (const path of files) {
    for (let above = parentOf(path); !folders.has(above); above = parentOf(above)) folders.add(above);
  }
  return (path) => {
    const id = normalize(path);
    if (files.has(id)) return { id, bytes: read(id) };
    return folders.has(id) ? { id } : undefined;
  };
}

/** A disk that holds `files`. */
export function memoryDisk(files: Files): Disk {
  const contents = new Map(Object.entries(files).map(([path, content]) => [normalize(path), content]));
  return listedDisk(contents.keys(), (path) => {
    const content = contents.get(path) as string | Uint8Array;
    return typeof content === 'string' ? Buffer.from(content, 'latin1') : content;
  });
}

/** Folds `.` and `..` as text, which is right only where there are no symbolic links. The root is no text. */
function normalize(path: string): string {
  const names: string[] = [];
  for (const name of path.split('/')) {
    if (name === '..') names.pop();
    else if (name !== '' && name !== '.') names.push(`/${name}`);
  }
  return names.join('');
}

function parentOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}
