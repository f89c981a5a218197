import { rmSync } from 'node:fs';
import {
  type Compiled,
  CompileError,
  type Compiler,
  type Linked,
  type LinkInput,
} from '@undercroft/c-runtime/toolchain';
import { kbad_usage } from '@undercroft/kcore';
import { encodeName } from '@undercroft/platform-x86';
import { CommandError } from '../command-error.js';
import { parseEmbedding, readBytes, readLinkInput, type Source, sourceOf } from './inputs.js';
import { checkOutputs, productPath, programPaths, rulesOf } from './outputs.js';
import type { Input, Request } from './request.js';

/** A file that a build has made. */
export interface Product {
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly executable?: boolean;
}

/** Makes a file that can be executed out of a linked module. */
export type Packer = (wasm: Uint8Array) => Uint8Array | Promise<Uint8Array>;

/** One run of `cc`. It writes nothing: what it makes and what it has to say are kept for its caller. */
export class Build {
  readonly products: Product[] = [];
  messages = '';
  failed = false;
  private readonly sources = new Map<Input, Source>();
  private readonly binaries = new Map<Input, LinkInput[]>();
  private readonly embedded: { name: string; path: string }[];

  /** Reads and checks all that it can before the compiler is needed. `plugins` are the names of those that were given. */
  constructor(
    private readonly request: Request,
    plugins: readonly string[],
    private readonly pack: Packer,
  ) {
    for (const input of request.inputs) {
      const source = sourceOf(input);
      if (source && !this.has(source)) this.sources.set(input, source);
      else if (!source && request.stage === 'program')
        this.binaries.set(input, readLinkInput(input, request.libraryDirs, plugins));
      else if (!source && !input.isLibrary)
        this.messages += `warning: ${input.name} is not used, since nothing is linked\n`;
    }
    this.embedded = request.embedded.map(parseEmbedding);
    this.checkStage();
    const paths = [...request.inputs, ...[...this.binaries.values()].flat()].map(({ name }) => name);
    checkOutputs(request, [...this.sources.values()], [...paths, ...this.embedded.map(({ path }) => path)]);
  }

  get sourceCount(): number {
    return this.sources.size;
  }

  async run(compiler: Compiler): Promise<void> {
    const sources = [...this.sources];
    const results = await Promise.allSettled(sources.map(([, source]) => this.compile(compiler, source)));
    for (const [i, result] of results.entries()) {
      if (result.status === 'fulfilled') this.keep(...sources[i], result.value);
      else this.fail(result.reason);
    }
    try {
      if (!this.failed) await this.finish(compiler);
    } catch (error) {
      this.fail(error);
    }
  }

  private has({ file }: Source): boolean {
    return [...this.sources.values()].some((source) => source.file === file);
  }

  private checkStage(): void {
    const { stage, output, inputs } = this.request;
    const isLoneObject =
      stage === 'object' && output !== undefined && this.sources.size === 0 && this.embedded.length === 1;
    if (this.embedded.length > 0 && stage !== 'program' && !isLoneObject) {
      throw new CommandError(kbad_usage, '--embed is for linking; or give it alone, with -c and -o');
    }
    if (isLoneObject) checkOutputs({ ...this.request, stage: 'program' } as Request, [], [this.embedded[0].path]);
    else if (inputs.length === 0) throw new CommandError(kbad_usage, 'there are no files to compile (see --help)');
    const assembly = [...this.sources.values()].find(({ language }) => language === 'assembler');
    if (assembly && stage !== 'object' && stage !== 'program') {
      throw new CommandError(kbad_usage, `${assembly.file} is assembly, which can only be compiled or linked`);
    }
  }

  private compile(compiler: Compiler, source: Source): Promise<Compiled> {
    const { request } = this;
    const { stage } = request;
    return compiler.compile(source.file, {
      ...request.source,
      language: source.language,
      product: stage === 'program' ? 'object' : stage === 'rules' ? 'preprocessed' : stage,
      ruleFlags: rulesOf(request, source, this.sources.size)?.flags,
    });
  }

  private keep(input: Input, source: Source, { bytes, diagnostics, rules }: Compiled): void {
    this.messages += diagnostics;
    this.binaries.set(input, [{ name: source.file, bytes }]);
    const [path, rulesPath] = [
      productPath(this.request, source),
      rulesOf(this.request, source, this.sources.size)?.path,
    ];
    // The rules go first, so that no object is left without them.
    if (rulesPath !== undefined && rules !== undefined) {
      const earlier = this.products.findIndex(
        (product) => product.path === rulesPath && this.request.stage !== 'preprocessed',
      );
      const before = earlier < 0 ? [] : this.products.splice(earlier, 1).map((product) => product.bytes);
      this.products.push({ path: rulesPath, bytes: Buffer.concat([...before, encodeName(rules)]) });
    }
    if (path !== undefined) this.products.push({ path, bytes });
  }

  private async finish(compiler: Compiler): Promise<void> {
    const { stage, output, inputs, link, mapFile } = this.request;
    const data: LinkInput[] = [];
    for (const { name, path } of this.embedded)
      data.push({ name: path, bytes: await compiler.embed(name, readBytes(path)) });
    if (stage !== 'program')
      return void this.products.push(...data.map(({ bytes }) => ({ path: output as string, bytes })));

    const objects = [...inputs.flatMap((input) => this.binaries.get(input) ?? []), ...data];
    const linked = await compiler.link(objects, { ...link, map: mapFile !== undefined });
    for (const path of programPaths(this.request)) await this.keepProgram(path, linked);
    if (mapFile !== undefined) this.products.push({ path: mapFile, bytes: Buffer.from(linked.map ?? '') });
  }

  private async keepProgram(path: string, { wasm, diagnostics, missing }: Linked): Promise<void> {
    const isDefault = this.request.output === undefined && !this.request.standalone;
    if (/\.wasm$/i.test(path)) {
      this.messages += diagnostics;
      this.products.push({ path, bytes: wasm });
    } else if (missing.length === 0) {
      if (!isDefault) this.messages += diagnostics;
      this.products.push({ path, bytes: await this.pack(wasm), executable: true });
    } else if (isDefault) {
      // `a.wasm` may have undefined functions, and an older `a.out` must not pass for this program.
      rmSync(path, { force: true });
      this.messages += `warning: there is no ${path}, since an executable cannot have an undefined function such as '${missing[0].name}'\n`;
    } else {
      throw new CompileError(
        missing.map(({ name, user }) => `error: ${user}: undefined reference to '${name}'\n`).join(''),
      );
    }
  }

  private fail(error: unknown): void {
    if (!(error instanceof CompileError)) throw error;
    this.messages += error.message;
    this.failed = true;
  }
}
