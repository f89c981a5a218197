// Old code calls functions by the wrong type: it takes an `int` from a `void` function that it never declared, or
// passes two arguments of a possible five. On a real machine that is harmless. In WebAssembly it traps, so such a call
// goes through a bridge.
import { LOOSE_CALL, signatureId } from '../conventions.js';
import { callSymbol } from '../object/symbol-names.js';
import { calleeKey, keyOf } from '../wasm/call-type.js';
import { Bridge } from './bridge.js';
import { declaration, fromCallType, isSimple, type Signature, toCallType } from './signature.js';
import type { Call, Detour, Unit } from './unit.js';

/** LLVM finds these by name, to turn them into exceptions. */
const JUMPS = /^(set|long)jmp$/;

/**
 * A program's memo of the function pointers that it has found to have the type of a call: the slot that a pointer's
 * low bits choose holds the pointer plus the type's number. Every object has it, and the linker keeps one.
 */
const MEMO = { name: '__undercroft_callees', slots: 4096 };

/** Keeps what the memo holds from looking like a pointer to a block, when leaks are sought. */
const ABOVE_THE_HEAP = 0xe0000000;

/** Makes each call in `unit` fit its callee, or leaves for the linker what it needs to do so. */
export function fitCalls(unit: Unit): void {
  const added = new Map<string, string>();
  const redeclared = new Map<string, Signature>();

  function direct({ callee, signature }: Call): Detour | undefined {
    const name = callee.slice(1);
    const target = unit.functions.get(name);
    if (!target || target.imported || !isSimple(target.signature)) return undefined;
    const fits = target.prototyped && calleeKey(signature) === calleeKey(target.signature);
    if (target.defined) {
      if (fits) return undefined;
      const bridgeName = `bridge.${name}.${keyOf(signature)}`;
      const bridge = new Bridge(spread(signature));
      bridge.forward(bridge.args, callee, target.signature);
      added.set(bridgeName, bridge.define(bridgeName, true));
      return { name: bridgeName, spread: true };
    }
    if (fits && !signature.rest) return undefined;
    if (!target.prototyped) redeclared.set(name, signature);
    if (JUMPS.test(name)) return undefined;
    const symbol = callSymbol(name, toCallType(signature), calleeKey(signature));
    added.set(symbol, declaration(symbol, signature, target.weak));
    return { name: symbol };
  }

  function indirect({ signature }: Call): Detour {
    const name = `indirect.${keyOf(signature)}`;
    if (!added.has(name)) {
      const loose = looseCall(signature);
      added.set(MEMO.name, `@${MEMO.name} = weak global [${MEMO.slots} x i32] zeroinitializer, no_sanitize_address`);
      added.set('signature', 'declare i32 @__undercroft_signature(ptr) cold');
      added.set(loose.name, declaration(loose.name, loose.signature));
      added.set(name, indirectBridge(signature, loose).define(name, true));
    }
    return { name, spread: true, passCallee: true };
  }

  unit.passWordsToDots();
  unit.redirectCalls((call) => {
    if (!isSimple(call.signature)) return undefined;
    return call.callee.startsWith('@') ? direct(call) : indirect(call);
  });
  unit.redeclare(redeclared);
  unit.append(added.values());
}

function spread({ result, params, rest = [] }: Signature): Signature {
  return { result, params: [...params, ...rest] };
}

/** The import that makes a call whatever the function's type. It takes the pointer first. */
function looseCall(signature: Signature): { name: string; signature: Signature } {
  const type = toCallType(spread(signature));
  return { name: LOOSE_CALL + keyOf(type), signature: fromCallType({ ...type, params: ['i32', ...type.params] }) };
}

/** Calls a pointer directly if the function has the type of the call, and by way of JavaScript if not. */
function indirectBridge(signature: Signature, loose: ReturnType<typeof looseCall>): Bridge {
  const bridge = new Bridge(spread({ ...signature, params: ['ptr', ...signature.params] }));
  const id = signatureId(calleeKey(toCallType(signature)));
  bridge.add(
    '%pointer = ptrtoint ptr %a0 to i32',
    `%index = and i32 %pointer, ${MEMO.slots - 1}`,
    `%slot = getelementptr inbounds nuw i32, ptr @${MEMO.name}, i32 %index`,
    `%entry = add i32 %pointer, ${id | ABOVE_THE_HEAP}`,
    '%noted = load i32, ptr %slot, !nosanitize !{}',
    '%known = icmp eq i32 %noted, %entry',
    'br i1 %known, label %same, label %ask',
    'ask:',
    '%id = call i32 @__undercroft_signature(ptr %a0)',
    `%fits = icmp eq i32 %id, ${id}`,
    'br i1 %fits, label %note, label %other',
    'note:',
    'store i32 %entry, ptr %slot, !nosanitize !{}',
    'br label %same',
    'same:',
  );
  bridge.forward(bridge.args.slice(1), '%a0', signature);
  bridge.add('other:');
  bridge.forward(bridge.args, `@${loose.name}`, loose.signature);
  return bridge;
}
