import { kbad_ok, type kenv, type stat } from '@undercroft/kcore';
import { capturedOutput, givenInput, type HostFile } from '@undercroft/platform-x86';
import { type AllocationFault, failAllocation } from '@undercroft/platform-x86/debug';
import { print } from '../print.js';
import { Progress } from '../progress.js';
import type { Launch, Outcome, Program } from './program.js';

const FOUND_PROBLEMS = 1;
const NEVER = 2 ** 32 - 1;

/** Runs in which the same allocation site failed, with the same result. */
interface Finding {
  readonly site: string;
  readonly outcome: Outcome;
  readonly allocations: number[];
}

/** Runs a checked program once as it is, then once for each of its allocations, failing that one. */
export async function sweep(env: kenv, program: Program, launch: Launch): Promise<stat> {
  const replayInput = recorded(launch.host.stdin);
  const sink: HostFile = { ...capturedOutput(), write: (from) => from.length };

  async function attempt(nth: number): Promise<{ outcome: Outcome; fault?: AllocationFault }> {
    let fault: AllocationFault | undefined;
    const outcome = await program.run({
      ...launch,
      host: { ...launch.host, stdin: replayInput(), stdout: sink, stderr: sink },
      beforeMain(platform) {
        launch.beforeMain?.(platform);
        fault = failAllocation(platform, nth);
      },
    });
    return { outcome, fault };
  }

  const first = await attempt(NEVER);
  if (first.outcome.report !== '') {
    print(env, `With no allocation failed:\n${indented(first.outcome.report)}\nMend that first, then sweep again.\n`);
    return FOUND_PROBLEMS;
  }

  const total = first.fault?.count ?? 0;
  const findings = new Map<string, Finding>();
  const progress = new Progress(env);
  try {
    for (let nth = 1; nth <= total; nth++) {
      progress.show(`allocation ${nth} of ${total}`, (nth - 1) / total);
      const { outcome, fault } = await attempt(nth);
      if (outcome.report === '') continue;
      const site = fault?.origin[0] ?? 'an unknown place';
      // Addresses and counts differ from run to run; the places do not.
      const key = [site, ...new Set(outcome.report.match(/^ +at .*/gm))].join('\n');
      const finding = findings.get(key) ?? { site, outcome, allocations: [] };
      finding.allocations.push(nth);
      findings.set(key, finding);
    }
  } finally {
    progress[Symbol.dispose]();
  }
  print(env, [...[...findings.values()].map(describe), summary(total, [...findings.values()])].join('\n'));
  return findings.size > 0 ? FOUND_PROBLEMS : kbad_ok;
}

function describe({ site, outcome, allocations: [first, ...others] }: Finding): string {
  const alike = others.length > 0 ? ` (and ${others.length} more like it)` : '';
  return `When allocation ${first} fails${alike}, at ${site}:\n${indented(outcome.report)}`;
}

function summary(total: number, findings: readonly Finding[]): string {
  const runs = (leaking: boolean): number =>
    findings
      .filter(({ outcome }) => outcome.leaks.length > 0 === leaking)
      .reduce((sum, { allocations }) => sum + allocations.length, 0);
  return `Allocations failed in turn: ${total}. Runs that crashed: ${runs(false)}. Runs that leaked: ${runs(true)}.\n`;
}

function indented(report: string): string {
  return report.replace(/^(?=.)/gm, '  ');
}

/** Makes streams that each give all of `source`, which is read only once, and only as far as it is asked for. */
function recorded(source: HostFile): () => HostFile {
  const chunks: Uint8Array[] = [];
  return () => {
    let next = 0;
    let left: Uint8Array = new Uint8Array(0);
    return {
      ...givenInput(),
      read(into) {
        if (left.length === 0) {
          if (next === chunks.length) chunks.push(into.slice(0, source.read?.(into, null) ?? 0));
          left = chunks[next];
          // An empty chunk is the end, however often it is read.
          if (left.length > 0) next++;
        }
        const count = Math.min(left.length, into.length);
        into.set(left.subarray(0, count));
        left = left.subarray(count);
        return count;
      },
    };
  };
}
