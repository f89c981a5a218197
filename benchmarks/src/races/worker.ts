// `worker.js RACE [--build]`: runs one race, so that no race inherits what the JIT learnt in another.
import { allRaces } from './all.js';
import { build, measure } from './measure.js';

const [name, mode] = process.argv.slice(2);
for (const race of allRaces()) {
  if (race.name !== name) continue;
  if (mode === '--build') await build(race);
  else console.log(JSON.stringify(await measure(race)));
}
