import { recordCallPaths } from '../ir/call-paths.js';
import { fitCalls } from '../ir/calls.js';
import { hiddenCallTypes, keepNullChecks, markOwnFunctions, takeTentativeDefinitions } from '../ir/linkage.js';
import { Unit } from '../ir/unit.js';
import type { Facts } from '../object/object-file.js';
import { Relocatable } from '../object/relocatable.js';

/** A unit that is ready for the optimiser. */
export interface Adapted extends Pick<Facts, 'tentative' | 'callTypes'> {
  readonly text: Uint8Array;
  /** The functions that the source names. */
  readonly functions: ReadonlySet<string>;
}

/** Runs our own passes on LLVM's text of one C file. */
export function adaptUnit(text: Uint8Array, checked: boolean): Adapted {
  const unit = new Unit(Buffer.from(text.buffer, text.byteOffset, text.length).toString('latin1'));
  const tentative = takeTentativeDefinitions(unit);
  markOwnFunctions(unit);
  keepNullChecks(unit);
  if (checked) recordCallPaths(unit);
  fitCalls(unit);
  const functions = new Set(unit.functions.keys());
  return { text: Buffer.from(unit.text, 'latin1'), functions, tentative, callTypes: hiddenCallTypes(unit) };
}

/** The functions that an object calls, though its source never named them. */
export function impliedCalls(object: Uint8Array, named: ReadonlySet<string>): string[] {
  const used = new Relocatable(object).symbols.filter(({ type, defined }) => type && !defined);
  return used.map(({ name }) => name).filter((name) => /^[a-z]\w*$/.test(name) && !named.has(name));
}
