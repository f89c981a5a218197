// Does what a user does first: gets the source, and packs it. The checkout itself is only read.
import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkout, pnpm, run } from './commands.js';
import { serveRegistry } from './registry.js';

/** Makes a repository whose one commit is the working tree, so that uncommitted changes are tested too. */
async function snapshot(repository: string): Promise<void> {
  const listed = await run(checkout, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of listed.split('\0').filter((file) => file && existsSync(join(checkout, file)))) {
    cpSync(join(checkout, file), join(repository, file));
  }
  const settings = ['user.name=test', 'user.email=test@localhost', 'commit.gpgsign=false'].flatMap((s) => ['-c', s]);
  await run(repository, 'git', 'init', '--quiet', '--initial-branch=main');
  await run(repository, 'git', 'add', '--all');
  await run(repository, 'git', ...settings, 'commit', '--quiet', '--message=Snapshot');
}

export default async function setup({ provide }) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'undercroft-shipping-')));
  process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
  process.env.UNDERCROFT_CACHE = join(scratch, 'cache');

  const repository = join(scratch, 'repository');
  const tarballs = join(repository, 'tarballs');
  await snapshot(repository);
  await pnpm(repository, '-r', 'pack', '--pack-destination', 'tarballs');
  const registry = await serveRegistry(tarballs);

  provide('scratch', scratch);
  provide('repository', repository);
  provide('tarballs', tarballs);
  provide('registry', registry.url);
  return registry.close;
}
