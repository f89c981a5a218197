import type { LinkOptions, SourceOptions } from '@undercroft/c-runtime/toolchain';

type Writable<Options> = { -readonly [Name in keyof Options]: Options[Name] };

/** A file to compile or link, or a library to find. */
export interface Input {
  /** A path, `-` for standard input, or what follows `-l`. */
  readonly name: string;
  readonly isLibrary?: boolean;
  /** What the last `-x` said. */
  readonly language?: SourceOptions['language'];
  /** Whether it stands after `--whole-archive`. */
  readonly whole: boolean;
}

/** The steps of a build, of which a flag names the last. */
export const STAGES = ['rules', 'preprocessed', 'nothing', 'assembly', 'object', 'program'] as const;

/** What a command line of `cc` asks for. */
export class Request {
  stage: (typeof STAGES)[number] = 'program';
  output: string | undefined;
  readonly inputs: Input[] = [];
  readonly libraryDirs: string[] = [];
  readonly plugins: string[] = [];
  /** Each is `NAME=FILE`. */
  readonly embedded: string[] = [];
  /** The flag that asks a question and builds nothing, such as `--version`. */
  query: string | undefined;
  verbose = false;
  /** Whether a program is to hold the runtime and its libraries. */
  standalone = false;

  readonly source: Writable<SourceOptions> & Record<'includeDirs' | 'sourceFlags' | 'codeFlags', string[]> = {
    includeDirs: [],
    sourceFlags: [],
    codeFlags: [],
  };
  readonly link: Writable<LinkOptions> & Record<'required' | 'wrapped', string[]> = { required: [], wrapped: [] };
  mapFile: string | undefined;

  /** The `-M…` flags, but for `-MF`. */
  readonly ruleFlags: string[] = [];
  rulesFile: string | undefined;

  /** What holds for the inputs that follow. */
  language: SourceOptions['language'];
  whole = false;

  add(name: string, isLibrary = false): void {
    this.inputs.push({ name, isLibrary, language: this.language, whole: this.whole });
  }

  /** The earliest step wins, wherever its flag stands. */
  stopAt(stage: Request['stage']): void {
    if (STAGES.indexOf(stage) < STAGES.indexOf(this.stage)) this.stage = stage;
  }
}
