import { mkdtempSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { run } from './commands.js';

/** An empty folder outside the checkout. */
export const newFolder = () => mkdtempSync(join(inject('scratch'), 'project-'));

/** A new project, after `npm install` with these arguments. Our scope is served by the loopback registry. */
export async function newProject(...install: string[]): Promise<string> {
  const folder = newFolder();
  writeFileSync(join(folder, 'package.json'), '{ "type": "module", "private": true }');
  writeFileSync(join(folder, '.npmrc'), `@undercroft:registry=${inject('registry')}\n`);
  await run(folder, 'npm', 'install', ...install);
  return folder;
}

/** The tarball of one package, or with no name that of the all-in-one package. */
export function tarballOf(name?: string): string {
  const pattern = new RegExp(`^undercroft-${name ? `${name}-` : ''}\\d+\\.`);
  return join(
    inject('tarballs'),
    readdirSync(inject('tarballs')).find((file) => pattern.test(file))!,
  );
}

/** The `undercroft` command that a project has installed. */
export const commandIn = (project: string) => join(project, 'node_modules/.bin/undercroft');
