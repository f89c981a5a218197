import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, relative } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import ts from 'typescript';

/** Writes each package's declarations, those of all its subpaths together, to one file in `folder`. */
export function recordDeclarations(checkout, folder) {
  mkdirSync(folder, { recursive: true });
  for (const released of checkout.packages) {
    const source = ts.createSourceFile('all.d.ts', rollUp(released), ts.ScriptTarget.Latest);
    const text = ts.createPrinter({ removeComments: true }).printFile(source);
    writeFileSync(join(folder, `${basename(released.name)}.d.ts`), text);
  }
}

/** API Extractor takes one entry point in a package's own folder, so it works on a copy that has one. */
function rollUp({ name, folder, entries }) {
  const copy = mkdtempSync(join(tmpdir(), 'undercroft-record-'));
  try {
    cpSync(join(folder, 'dist'), join(copy, 'dist'), { recursive: true });
    symlinkSync(join(folder, 'node_modules'), join(copy, 'node_modules'));
    writeFileSync(join(copy, 'package.json'), JSON.stringify({ name, type: 'module' }));
    const lines = entries.map(({ code }) => `export * from './${relative(folder, code)}';\n`);
    writeFileSync(join(copy, 'all.d.ts'), lines.join(''));
    const typeRoots = [join(import.meta.dirname, '../../node_modules/@types')];
    const compilerOptions = {
      module: 'nodenext',
      lib: ['esnext', 'dom'],
      types: ['node'],
      typeRoots,
      skipLibCheck: true,
    };
    const config = ExtractorConfig.prepare({
      packageJsonFullPath: join(copy, 'package.json'),
      configObject: {
        projectFolder: copy,
        mainEntryPointFilePath: join(copy, 'all.d.ts'),
        compiler: { overrideTsconfig: { compilerOptions, files: ['all.d.ts'] } },
        dtsRollup: { enabled: true, untrimmedFilePath: join(copy, 'rolled.d.ts') },
      },
    });
    const { succeeded } = Extractor.invoke(config, {
      localBuild: true,
      messageCallback: (message) => (message.handled = message.logLevel !== 'error'),
    });
    if (!succeeded) throw new Error(`API Extractor failed on ${name}`);
    return readFileSync(join(copy, 'rolled.d.ts'), 'utf8');
  } finally {
    rmSync(copy, { recursive: true });
  }
}
