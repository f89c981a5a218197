// Old code calls functions by the wrong type: it takes an `int` from a `void` function that it never declared, or
// passes two arguments of a possible five. On a real machine that is harmless. In WebAssembly it traps, so such a call
// goes through a bridge, which the compiler then inlines.
import { LOOSE_CALL, signatureId, signatureKey } from '../conventions.js';
import { type Call, formatParams, type Signature, type Unit } from './unit.js';

const WASM_TYPES = new Map([
  ...['ptr', 'i1', 'i8', 'i16', 'i32'].map((type) => [type, 'i32'] as const),
  ...Object.entries({ i64: 'i64', float: 'f32', double: 'f64', void: 'void' }),
]);

/** Whether each of its types is one WebAssembly value. No other call is bridged. */
function isSimple({ result, params }: Signature): boolean {
  return [result, ...params].every((type) => WASM_TYPES.has(type));
}

function wasmKey({ result, params }: Signature): string {
  return signatureKey([result, ...params].map((type) => WASM_TYPES.get(type) ?? type));
}

/** The signature for the types that the linker prints. */
export function fromWasmTypes(result: string, params: readonly string[]): Signature {
  const irType = (type: string): string => ({ f32: 'float', f64: 'double' })[type] ?? type;
  return { result: irType(result), params: params.map(irType), variadic: false };
}

/** Makes each direct call in `unit` fit its callee. `actual` has the types of functions that are defined elsewhere. */
export function bridgeDirectCalls(unit: Unit, actual: ReadonlyMap<string, Signature>): void {
  const targets = new Map<string, Signature>();
  for (const [name, { signature, defined }] of unit.functions()) {
    const real = defined ? signature : actual.get(name);
    if (!real || !isSimple(real)) continue;
    const agrees = real.variadic === signature.variadic && wasmKey(real) === wasmKey(signature);
    if (defined) targets.set(name, real);
    else if (!agrees) targets.set(name, widened(real));
  }
  unit.redeclare(targets);
  const bridges = new Map<string, string>();
  unit.redirectCalls((call) => {
    const target = call.callee.startsWith('@') ? targets.get(call.callee.slice(1)) : undefined;
    if (!target || !isSimple(call.signature) || fits(call, target)) return undefined;
    const name = ['bridge', call.callee.slice(1), call.signature.result, ...call.signature.params].join('.');
    bridges.set(name, directBridge(name, call, target));
    return { name };
  });
  unit.append([...bridges.values()]);
}

/** Makes each call through a pointer look at the function's type first, and go by way of JavaScript if it differs. */
export function bridgeIndirectCalls(unit: Unit): void {
  const bridges = new Map<string, string>();
  unit.redirectCalls(({ callee, signature }) => {
    if (callee.startsWith('@') || signature.variadic || !isSimple(signature)) return undefined;
    const key = wasmKey(signature);
    const name = ['indirect', signature.result, ...signature.params].join('.');
    const loose = widened({ ...signature, params: ['ptr', ...signature.params] }, 'i32');
    bridges.set(key, `declare ${loose.result} @${LOOSE_CALL}${key}${formatParams(loose)}`);
    bridges.set(name, indirectBridge(name, signature, loose));
    return { name, passCallee: true };
  });
  if (bridges.size > 0) unit.append(['declare i32 @__undercroft_signature(ptr)', ...bridges.values()]);
}

/** Between functions, a small integer is a whole word. */
function widened(signature: Signature, pointer = 'ptr'): Signature {
  const widen = (type: string): string => (type === 'ptr' ? pointer : WASM_TYPES.get(type) === 'i32' ? 'i32' : type);
  return { ...signature, result: widen(signature.result), params: signature.params.map(widen) };
}

function fits({ signature, fixed }: Call, target: Signature): boolean {
  const types = [signature.result, ...signature.params.slice(0, fixed)];
  return signature.variadic === target.variadic && types.join() === [target.result, ...target.params].join();
}

function directBridge(name: string, { callee, signature }: Call, target: Signature): string {
  const body = new Body();
  body.forward(signature, callee, target);
  return body.define(name, signature);
}

function indirectBridge(name: string, signature: Signature, loose: Signature): string {
  const key = wasmKey(signature);
  const withPointer = { ...signature, params: ['ptr', ...signature.params] };
  const body = new Body();
  const id = body.value('call i32 @__undercroft_signature(ptr %a0)');
  body.lines.push(`br i1 ${body.value(`icmp eq i32 ${id}, ${signatureId(key)}`)}, label %same, label %other`, 'same:');
  body.forward(signature, '%a0', signature, 1);
  body.lines.push('other:');
  body.forward(withPointer, `@${LOOSE_CALL}${key}`, loose);
  return body.define(name, withPointer);
}

/** The instructions of a bridge, whose parameters are `%a0` and so on. */
class Body {
  readonly lines: string[] = [];

  define(name: string, { result, params }: Signature): string {
    const list = params.map((type, i) => `${type} %a${i}`).join(', ');
    return [`define internal ${result} @${name}(${list}) alwaysinline {`, ...this.lines, '}'].join('\n');
  }

  value(instruction: string): string {
    this.lines.push(`%v${this.lines.length} = ${instruction}`);
    return `%v${this.lines.length - 1}`;
  }

  /** Calls `callee` with the parameters from `first` on, and returns its result. What is missing is zero. */
  forward(given: Signature, callee: string, target: Signature, first = 0): void {
    const types = target.variadic ? [...target.params, ...given.params.slice(target.params.length)] : target.params;
    const args = types.map((type, i) => `${type} ${this.convert(`%a${first + i}`, given.params[i] ?? 'void', type)}`);
    const call = `call ${target.result} ${formatParams(target)} ${callee}(${args.join(', ')})`;
    if (target.result === 'void') this.lines.push(call);
    const result = target.result === 'void' ? '' : this.value(call);
    const returned = given.result === 'void' ? '' : this.convert(result, target.result, given.result);
    this.lines.push(`ret ${given.result} ${returned}`);
  }

  private convert(value: string, from: string, to: string): string {
    if (from === to) return value;
    if (from === 'void') return 'zeroinitializer';
    if (from === 'ptr') return this.convert(this.value(`ptrtoint ptr ${value} to i32`), 'i32', to);
    if (to === 'ptr') return this.value(`inttoptr i32 ${this.convert(value, from, 'i32')} to ptr`);
    return this.value(`${conversion(from, to)} ${from} ${value} to ${to}`);
  }
}

function conversion(from: string, to: string): string {
  if (from.startsWith('i') !== to.startsWith('i')) return from.startsWith('i') ? 'sitofp' : 'fptosi';
  if (!from.startsWith('i')) return from === 'float' ? 'fpext' : 'fptrunc';
  if (Number(from.slice(1)) > Number(to.slice(1))) return 'trunc';
  return from === 'i1' ? 'zext' : 'sext';
}
