// Builds the all-in-one package when it is packed, or installed from git. Both run `prepare`, but so does
// every `pnpm install` in a checkout, the one below included, and there it has nothing to do.
import { execSync } from 'node:child_process';

const { npm_config_user_agent: agent = '', npm_command: command, UNDERCROFT_PREPARING } = process.env;

if (!UNDERCROFT_PREPARING && (!agent.startsWith('pnpm/') || command === 'pack' || command === 'publish')) {
  // The installing project's npm settings, such as a global prefix or --omit=dev, are not meant for this build.
  const isInstallSetting = (name) => /^npm_config_(global|prefix|location|omit|production|dry_run)$/i.test(name);
  const inherited = Object.entries(process.env).filter(([name]) => !isInstallSetting(name));
  const env = { ...Object.fromEntries(inherited), UNDERCROFT_PREPARING: '1', CI: 'true' };
  // Standard output belongs to the caller: `npm pack` prints the tarball's name there.
  const run = (line) => execSync(line, { env, stdio: ['ignore', 2, 2] });
  run('npx -y pnpm@10 install --frozen-lockfile --prod=false');
  run('npx -y pnpm@10 build');
  run('node tools/assemble.js');
}
