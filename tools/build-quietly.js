// Builds every package and keeps standard output clear, so that `pnpm start --json` can be piped.
import { spawnSync } from 'node:child_process';

if (process.stderr.isTTY) process.stderr.write('Building…\n');
const build = spawnSync('nx run-many -t build', { shell: true, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });
if (build.status !== 0) {
  process.stderr.write(build.stdout + build.stderr);
  process.exit(1);
}
