import { kcli_nearest, kcli_param_string, kcli_rule_required } from '@undercroft/kcli';
import { kbad_config, kbad_usage, kcore, type kenv, type stat } from '@undercroft/kcore';
import { createPlatform, type Host, PluginError } from '@undercroft/platform-x86';
import { nodeHost } from '@undercroft/platform-x86/node';
import { CommandError, errorLine } from './command-error.js';
import { parseCommandLine } from './command-line.js';
import { COMMANDS } from './commands/index.js';

const NAME = 'undercroft';

/** Runs the `undercroft` command with the arguments that follow its name, and gives its exit status. */
export async function main(args: readonly string[], host: Host = nodeHost()): Promise<stat> {
  const core = createPlatform({ host }).use(kcore);
  return core.klaunch(entry, { args: [NAME, ...(args.length > 0 ? args : ['--help'])] });
}

async function entry(env: kenv): Promise<stat> {
  const core = env.platform.use(kcore);
  const { values, rest } = parseCommandLine(env, {
    desc: describeCommands(),
    params: [
      {
        name: 'command',
        kind: kcli_param_string,
        rule: kcli_rule_required,
        stop: true,
        desc: 'one of those above; each has its own --help',
      },
    ],
  });
  try {
    if (!Object.hasOwn(COMMANDS, values.command)) throw unknownCommand(values.command);
    const command = await COMMANDS[values.command].load();
    return await core.klaunch(command.entry, { args: [`${NAME} ${values.command}`, ...rest] });
  } catch (error) {
    if (!(error instanceof CommandError || error instanceof PluginError)) throw error;
    core.kiosendall(env.err, errorLine(error.message));
    return error instanceof CommandError ? error.status : kbad_config;
  }
}

function describeCommands(): string {
  const width = Math.max(...Object.keys(COMMANDS).map((name) => name.length));
  const rows = Object.entries(COMMANDS).map(([name, { summary }]) => `  ${name.padEnd(width)}  ${summary}`);
  return ['C-style memory, strings and system calls for TypeScript and WebAssembly', '', 'commands:', ...rows].join(
    '\n',
  );
}

function unknownCommand(name: string): CommandError {
  const near = kcli_nearest(name, Object.keys(COMMANDS));
  return new CommandError(kbad_usage, `unknown command '${name}'${near ? `; did you mean ${near}?` : ' (see --help)'}`);
}
