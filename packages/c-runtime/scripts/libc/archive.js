// One archive of our bottom half and wasi-libc's upper half.
import { writeArchive } from './ar.js';
import { readArchive, Relocatable, sysroot } from './project.js';
import { renumberErrno } from './renumber-errno.js';

/** Of two members with one name, the later is taken. */
const WASI_ARCHIVES = ['c', 'c-printscan-long-double', 'setjmp', 'dl', 'wasi-emulated-signal'];

/** The functions of `<wasi/api.h>`. Nothing of ours calls them, but a program may. */
const WASI_CALLS = '__wasilibc_real';

const ORIGINAL = '__original_';

/** Their arguments or results have other numbers or another layout than wasi-libc was compiled for. */
const CHANGED = /^(open(at)?|fcntl|ioctl|readdir|clock_\w+|__wasilibc_nocwd_\w+)$/;

/** What the linker and the compiler's own library define. */
const PROVIDED = /^__(stack_|indirect_|heap_|data_end|global_base|wasm_call|memory_base|\w+[sdt][fic]\d?$)/;

/** `ours` has our object files by name. `start` is linked into every program, and stays outside. */
export function makeArchive(ours, start) {
  const own = Object.entries({ ...ours, start }).map(describe);
  const kept = upperHalf(wasiMembers(own), own).map(({ name, object }) => [name, renumberErrno(name, object)]);
  return writeArchive([...Object.entries(ours), ...kept].map(([name, object]) => [`${name}.o`, object]));
}

function wasiMembers(own) {
  const needed = new Set(own.flatMap(({ needs }) => needs));
  const members = WASI_ARCHIVES.flatMap((name) => readArchive(name, sysroot(`/lib/wasm32-wasip1/lib${name}.a`).bytes));
  return [...new Map(members.map(({ name, bytes }) => [name.split('.')[0], bytes]))].map(([name, object]) =>
    describe([name, withOriginalsRenamed(object, needed)]),
  );
}

/** A function of ours that wraps wasi-libc's takes its name, and calls it as `ORIGINAL(name)`. */
function withOriginalsRenamed(object, needed) {
  const file = new Relocatable(object);
  const wrapped = file.symbols.filter(({ name, defined, local }) => defined && !local && needed.has(ORIGINAL + name));
  for (const symbol of wrapped) symbol.name = ORIGINAL + symbol.name;
  return wrapped.length > 0 ? file.encode() : object;
}

function describe([name, object]) {
  const symbols = new Relocatable(object).symbols.filter(({ local }) => !local);
  const names = (test) => symbols.filter(test).map((symbol) => symbol.name);
  return {
    name,
    object,
    defines: names(({ defined }) => defined),
    // A weak symbol with underscores is a stand-in for another member's.
    offers: names((symbol) => symbol.defined && !(symbol.weak && symbol.name.startsWith('__'))),
    needs: names(({ defined, imported, weak }) => !defined && !imported && !weak),
  };
}

/** The members that define nothing of ours, and that stand on nothing which is WASI's or has changed. */
function upperHalf(members, own) {
  const ourSymbols = new Set(own.flatMap(({ defines }) => defines));
  let kept = members.filter(
    ({ offers, needs }) => !offers.some((name) => ourSymbols.has(name)) && !needs.some((name) => CHANGED.test(name)),
  );
  for (;;) {
    const defined = new Set([...own, ...kept].flatMap(({ name, defines }) => (name === WASI_CALLS ? [] : defines)));
    const isMissing = (symbol) => !defined.has(symbol) && !PROVIDED.test(symbol);
    const whole = kept.filter(({ needs }) => !needs.some(isMissing));
    if (whole.length === kept.length) {
      const wanted = [
        ...own.flatMap(({ needs }) => needs),
        ...members.flatMap(({ defines }) => defines.filter((name) => /^[a-z]/.test(name))),
      ];
      const missing = [...new Set(wanted.filter(isMissing))];
      if (missing.length === 0) return kept;
      throw new Error(`libc/src must define ${missing.join(', ')}: we use it, or replace what it stood on`);
    }
    kept = whole;
  }
}
