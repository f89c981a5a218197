// Runs the one race that it is given, so that no race inherits what the JIT learnt in another.
import { allRaces } from './all.js';
import { measure } from './measure.js';

for (const race of allRaces()) {
  if (race.name === process.argv[2]) console.log(JSON.stringify(await measure(race)));
}
