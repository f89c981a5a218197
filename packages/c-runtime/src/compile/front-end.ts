// The step that reads the user's files. What it depends on is known only once it has run, so the cache holds, for each
// file and set of flags, a list of earlier readings: what each looked for, and what it found.
import { CompileError } from '../errors.js';
import { decodeName } from '../llvm/names.js';
import { CWD, type Project, ProjectDisk, type Sightings } from '../llvm/project-disk.js';
import type { TaskResult } from '../llvm/task.js';
import { type Artifact, fingerprint } from './cache.js';
import { type Context, OUTPUT } from './context.js';
import { HEADERS, LibraryHeaders } from './library-headers.js';

/** What clang made of a file. */
export interface Parsed {
  readonly output: Uint8Array;
  readonly diagnostics: string;
  /** What it wrote to `RULES`. */
  readonly rules?: string;
  readonly libraries: LibraryHeaders;
}

interface Reading {
  readonly sightings: Sightings;
  readonly headers: readonly string[];
}

/** Where clang is told to write the rules for make. */
export const RULES = '/.rules';

const KEPT_READINGS = 8;

/** Makes a library's headers leave out the system's, for a program that has its own `read` or `link`. */
const LEAN_HEADERS = 'UNDERCROFT_LEAN_HEADERS';

/**
 * Runs clang with `args` on the file at `path`, and gives what `finish` makes of the result; or what it made before, if
 * no input has changed. `laterFlags` are the rest of what `finish` depends on.
 */
export async function translate<Notes>(
  context: Context,
  { path, args, laterFlags }: { path: string; args: readonly string[]; laterFlags: unknown },
  finish: (parsed: Parsed) => Promise<Artifact<Notes>>,
): Promise<Artifact<Notes> & { cached: boolean }> {
  const { cache } = context;
  const project: Project = { cwd: context.cwd, overlay: context.overlay };
  const disk = new ProjectDisk(project);
  const own = disk.look(path.startsWith('/') ? path : `${CWD}/${path}`)?.bytes ?? '';
  const key = [context.identity, path, fingerprint(own), args, laterFlags, environment()];
  const keyOf = (
    sightings: Sightings,
    { files }: LibraryHeaders,
    rewritten: ReadonlyMap<string, Uint8Array>,
  ): unknown => [
    ...[key, sightings],
    [...Object.entries(files), ...rewritten].map(([name, bytes]) => [name, fingerprint(bytes)]),
  ];

  const readings = cache.find<Reading[]>(key)?.notes ?? [];
  for (const { sightings, headers } of readings) {
    if (!new ProjectDisk(project).confirms(sightings)) continue;
    const libraries = new LibraryHeaders(context.libraries);
    for (const header of headers) await libraries.request(header);
    const found = cache.find<Notes>(keyOf(sightings, libraries, libraries.rewrite(project, sightings)));
    if (found) return { ...found, cached: true };
  }

  const parser = new Parser(context, project);
  const { status, messages, written, sightings } = await parser.parse([...args, path, '-o', OUTPUT]);
  const diagnostics = inUsersWords(messages);
  if (status !== 0) throw new CompileError(diagnostics);
  const { libraries, rewritten } = parser;
  const rules = written.get(RULES) && decodeName(written.get(RULES) as Uint8Array);
  const artifact = await finish({ output: written.get(OUTPUT) ?? new Uint8Array(), diagnostics, rules, libraries });
  cache.keep(keyOf(sightings, libraries, rewritten), artifact);
  const notes = [{ sightings, headers: libraries.requested }, ...readings].slice(0, KEPT_READINGS);
  cache.keep(key, { bytes: new Uint8Array(), diagnostics: '', notes });
  return { ...artifact, cached: false };
}

/** Runs clang on one file, again and again while it finds more libraries. */
class Parser {
  readonly libraries: LibraryHeaders;
  rewritten = new Map<string, Uint8Array>();

  constructor(
    private readonly context: Context,
    private readonly project: Project,
  ) {
    this.libraries = new LibraryHeaders(context.libraries);
  }

  async parse(args: readonly string[]): Promise<TaskResult> {
    const first = await this.attempt(args);
    if (first.status === 0 || !this.libraries.mention(LEAN_HEADERS)) return first;
    const second = await this.attempt([`-D${LEAN_HEADERS}`, ...args]);
    if (second.status !== 0 && errorCount(first) <= errorCount(second)) return first;
    return { ...second, sightings: [...new Map([...first.sightings, ...second.sightings])] };
  }

  private async attempt(args: readonly string[]): Promise<TaskResult> {
    const { libraries } = this;
    for (let surveyed = false; ;) {
      // A library's own syntax is no C yet, so the first look only finds the files.
      const surveys: boolean = libraries.preprocesses && !surveyed;
      const result = await this.run(surveys ? [...args, '-E', '-w', '-ferror-limit=0'] : args);
      if (result.wanted !== undefined) await libraries.request(result.wanted.slice(HEADERS.length));
      else if (surveys) this.rewritten = libraries.rewrite(this.project, result.sightings);
      else return result;
      surveyed = surveys && result.wanted === undefined;
    }
  }

  private run(args: readonly string[]): Promise<TaskResult> {
    const { context, libraries, rewritten } = this;
    return context.runner.run({
      tool: 'clang',
      // Without these, clang works out `ffs(1)` by itself, as libc would.
      args: [...args, ...libraries.functions.map((name) => `-fno-builtin-${name}`)],
      files: { ...context.support.files, ...libraries.files },
      project: { ...this.project, rewritten },
      deferred: libraries.deferred,
      environment: environment(),
    });
  }
}

function environment(): string[] {
  const { SOURCE_DATE_EPOCH: epoch } = process.env;
  return epoch ? [`SOURCE_DATE_EPOCH=${epoch}`] : [];
}

function errorCount({ messages }: TaskResult): number {
  return messages.split('error:').length;
}

function inUsersWords(messages: string): string {
  return messages
    .replaceAll(`${CWD}/`, '')
    .replaceAll(HEADERS, '')
    .replace(/^(In file included from )?(\.\/)+/gm, '$1');
}
