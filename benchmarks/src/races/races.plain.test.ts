import { expect, test } from 'vitest';
import { allRaces } from './all.js';
import { measure } from './measure.js';
import { MissingTool } from './race.js';
import { noiseWarnings, raceChart } from './report.js';

const brief = { rounds: 1, roundMs: 0, scale: 0.01 };

// Contenders that state their own time, so that nothing here depends on the clock.
const taking = (name, ns, answer = 7) => ({
  name,
  prepare:
    ({ size }) =>
    () => ({ answer, ns: ns * size }),
});
const race = (...peers) => ({
  name: 'churn',
  title: 'Work <b>',
  unit: 'step',
  workloads: (scale) => [{ operations: 2, answer: 7, size: scale * 100 }],
  ours: taking('ours', 1000),
  peers,
});

test('ratios and growth follow from the times', async () => {
  const outcome = await measure(race(taking('dlmalloc', 6000), taking('glibc', 500)), { ...brief, rounds: 3 });
  expect(raceChart(outcome).bars.map((bar) => bar.figures)).toEqual([
    ['500 ns', '±0%', ''],
    ['3.00 µs', '±0%', '6.00×'],
    ['250 ns', '±0%', '0.50×'],
  ]);
  expect([outcome.growth, noiseWarnings([outcome])]).toEqual([expect.closeTo(10), []]);
});

test('a race whose times move is named', async () => {
  let ns = 1000;
  const ours = { name: 'ours', prepare: () => () => ({ answer: 7, ns: (ns *= 1.5) }) };
  const outcome = await measure({ ...race(), ours }, { ...brief, rounds: 3 });
  expect(noiseWarnings([outcome])).toEqual(['Times spread by over ±10% in: churn']);
});

test('a wrong answer ends the race', async () => {
  await expect(measure(race(taking('cheat', 1, 8)), brief)).rejects.toThrow('cheat answered 8, not 7');
});

test('a peer that lacks a tool is skipped by name', async () => {
  const prepare = () => {
    throw new MissingTool('it needs a C compiler');
  };
  const outcome = await measure(race({ name: 'native', prepare }), brief);
  expect(raceChart(outcome).notes).toContain('Skipped native: it needs a C compiler.');
});

const compilesC = /^(c-|compile-|start-up)/;

test.each(allRaces().filter(({ name }) => !compilesC.test(name)))("$name: we give the model's answer", async (race) => {
  for (const workload of race.workloads(brief.scale))
    expect((await race.ours.prepare(workload))()).toBe(workload.answer);
});
