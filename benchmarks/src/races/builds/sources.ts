// Other people's projects, as their authors released them, from the source packages of Debian 12.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const SUITE = 'bookworm';

/** Each source package's original tarball, and its SHA-256. */
const TARBALLS = {
  zlib: ['zlib_1.2.13.dfsg.orig.tar.bz2', '71feb7947e3c00ef125f83b79a4e529bde31171e5babe48b391f06758d1ab0a1'],
  'lua5.4': ['lua5.4_5.4.4.orig.tar.gz', '164c7849653b80ae67bec4b7473b884bf5cc8d2dca05653475ec2ed27b9ebf61'],
  libyaml: ['libyaml_0.2.5.orig.tar.gz', 'fa240dbf262be053f3898006d502d514936c818e422afdcf33921c63bed9bf2e'],
  libogg: ['libogg_1.3.5.orig.tar.xz', 'c4d91be36fc8e54deae7575241e03f4211eb102afb3fc0775fbbc1b740016705'],
} as const;

const DOWNLOADS = join(import.meta.dirname, '../../../node_modules/.cache/sources');

/** Unpacks a project into a new temporary folder, and gives its path. */
export function unpackProject(name: keyof typeof TARBALLS): string {
  const [file, sum] = TARBALLS[name];
  const tarball = join(DOWNLOADS, file);
  if (!existsSync(tarball)) download(name, file);
  if (createHash('sha256').update(readFileSync(tarball)).digest('hex') !== sum) {
    throw new Error(`${tarball} is not the release that is pinned; delete it to fetch it again`);
  }
  const folder = mkdtempSync(join(tmpdir(), `undercroft-${name}-`));
  execFileSync('tar', ['-xf', tarball, '--strip-components=1', '-C', folder]);
  return folder;
}

/** Uses the machine's own mirror, with lists of its own, so that it needs no root and changes no setting. */
function download(name: string, file: string): void {
  mkdirSync(DOWNLOADS, { recursive: true });
  const work = mkdtempSync(join(DOWNLOADS, 'apt-'));
  const apt = (...args: string[]): string =>
    execFileSync('apt-get', args, { cwd: work, encoding: 'utf8', stdio: 'pipe' });
  try {
    const mirror = /^\S+\/debian\/$/m.exec(apt('indextargets', '--no-release-info', '--format', '$(REPO_URI)'))?.[0];
    if (mirror === undefined) throw new Error(`apt has no Debian mirror; put ${file} in ${DOWNLOADS}`);
    writeFileSync(join(work, 'sources.list'), `deb-src ${mirror} ${SUITE} main\n`);
    mkdirSync(join(work, 'lists/partial'), { recursive: true });
    const places = {
      'Etc::SourceList': 'sources.list',
      'Etc::SourceParts': 'none',
      'State::Lists': 'lists',
      Cache: '',
    };
    const options = Object.entries(places).flatMap(([setting, path]) => ['-o', `Dir::${setting}=${join(work, path)}`]);
    apt(...options, 'update');
    apt(...options, 'source', '--download-only', name);
    renameSync(join(work, file), join(DOWNLOADS, file));
  } finally {
    rmSync(work, { recursive: true });
  }
}
