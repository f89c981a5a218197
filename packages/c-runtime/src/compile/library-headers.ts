import { declaredName } from '../abi/declarations.js';
import { generateHeaders } from '../abi/headers.js';
import type { Symbols } from '../abi/symbols.js';
import type { Libraries } from '../libraries.js';
import { type Project, ProjectDisk, type Sightings } from '../llvm/project-disk.js';

/** Where the compiler sees the generated headers. */
export const HEADERS = '/.libraries/';

/** The libraries that one C file includes. Each is loaded when the compiler first looks for one of its headers. */
export class LibraryHeaders {
  /** The headers that brought the libraries in. */
  readonly requested: string[] = [];
  /** The text of all their headers, by path. */
  readonly files: Record<string, Uint8Array> = {};
  private readonly included = new Set<Symbols>();

  constructor(private readonly libraries: Libraries) {}

  /** The paths of the other libraries' headers. */
  get deferred(): string[] {
    return this.libraries
      .headers()
      .flatMap((name) => (HEADERS + name in this.files || this.requested.includes(name) ? [] : HEADERS + name));
  }

  /** Those that the compiler must not take for C's own. */
  get functions(): string[] {
    return [...this.included].flatMap(({ functions, table }) =>
      [...functions.keys()].filter((name) => !table.builtIns?.includes(name)),
    );
  }

  get variables(): string[] {
    return [...this.included].flatMap(({ variables }) => [...variables.keys()]);
  }

  get entries(): string[] {
    return [...this.included].flatMap(({ table }) => (table.entry ? declaredName(table.entry.prototype) : []));
  }

  get preprocesses(): boolean {
    return [...this.included].some(({ table }) => table.preprocess !== undefined);
  }

  mention(word: string): boolean {
    return Object.values(this.files).some((text) => (text as Buffer).includes(word));
  }

  /** Adds the library that has the header `name`, and those whose headers it includes. */
  async request(name: string): Promise<void> {
    this.requested.push(name);
    for (const names = [name]; names.length > 0;) {
      const library = await this.libraries.withHeader(names.shift() as string);
      if (!library || this.included.has(library)) continue;
      this.included.add(library);
      for (const [header, text] of Object.entries(generateHeaders(library.table))) {
        this.files[HEADERS + header] = Buffer.from(text);
        for (const [, inner] of text.matchAll(/#\s*include\s*["<]([^">\n]+)/g)) names.push(inner);
      }
    }
  }

  /** What the libraries make of the user's files, by path. The first file that was read is the unit itself. */
  rewrite(project: Project, sightings: Sightings): Map<string, Uint8Array> {
    if (!this.preprocesses) return new Map();
    const disk = new ProjectDisk(project);
    disk.confirms(sightings);
    // One character for each byte: old sources are seldom UTF-8.
    const texts = [...disk.sources].map(([path, bytes]) => [path, Buffer.from(bytes).toString('latin1')]);
    const included = texts.slice(1).map(([, text]) => text);
    const preprocess = (source: string): string =>
      [...this.included].reduce((text, { table }) => table.preprocess?.(text, included) ?? text, source);
    return new Map(texts.map(([path, text]) => [path, Buffer.from(preprocess(text), 'latin1')]));
  }
}
