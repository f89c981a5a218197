import { aggregateSize, restOffsets } from '../wasm/call-type.js';
import { formatParams, paramType, plainType, resultType, type Signature, toCallType } from './signature.js';

/** A value in a bridge: its name, and its type as a `Signature` has it. */
export interface Value {
  readonly name: string;
  readonly type: string;
}

/** A function that takes a call of one type and makes one of another, as LLVM's text. */
export class Bridge {
  /** What its caller passed, in order. */
  readonly args: Value[];
  private readonly lines: string[] = [];
  private readonly params: Value[];

  /** What `call` passes for `...` arrives in one buffer, as it does in any variadic function. */
  constructor(private readonly call: Signature) {
    this.args = call.params.map((type, i) => ({ name: `%a${i}`, type }));
    this.params = [...this.args, ...(call.rest ? [{ name: '%rest', type: 'ptr' }] : [])];
    const offsets = restOffsets(toCallType(call).rest ?? []);
    for (const [i, type] of (call.rest ?? []).entries()) {
      const address = this.value(`getelementptr i8, ptr %rest, i32 ${offsets[i]}`);
      this.args.push({ name: this.value(`load ${plainType(type)}, ptr ${address}, align 1`), type });
    }
  }

  /** An inline bridge is private to its unit, and leaves no trace there. */
  define(name: string, inline: boolean): string {
    const params = this.params.map((param) => `${paramType(param.type)} ${param.name}`).join(', ');
    const head = `${resultType(this.call.result)} @${name}(${params})`;
    return [inline ? `define internal ${head} alwaysinline {` : `define ${head} {`, ...this.lines, '}'].join('\n');
  }

  add(...lines: string[]): void {
    this.lines.push(...lines);
  }

  value(instruction: string): string {
    this.lines.push(`%v${this.lines.length} = ${instruction}`);
    return `%v${this.lines.length - 1}`;
  }

  /** Calls `callee` and returns its result. What is missing is zero, and what is spare is dropped. */
  forward(args: readonly Value[], callee: string, target: Signature): void {
    const rest = target.rest ? args.slice(target.params.length).map(({ type }) => promoted(type)) : [];
    const list = [...target.params, ...rest].map((type, i) => `${paramType(type)} ${this.convert(args[i], type)}`);
    const call = `call ${resultType(target.result)} ${formatParams(target)} ${callee}(${list.join(', ')})`;
    if (target.result === 'void') this.add(call);
    const result = target.result === 'void' ? undefined : { name: this.value(call), type: target.result };
    const wanted = this.call.result;
    this.add(`ret ${plainType(wanted)} ${wanted === 'void' ? '' : this.convert(result, wanted)}`);
  }

  private convert(value: Value | undefined, to: string): string {
    if (value?.type === to) return value.name;
    if (aggregateSize(to)) {
      const cell = this.value('alloca i32');
      this.add(
        `store i32 ${value?.type === 'float' ? this.cast('bitcast', value, 'i32') : this.convert(value, 'i32')}, ptr ${cell}`,
      );
      return cell;
    }
    if (!value) return 'zeroinitializer';
    const { name, type } = value;
    if (aggregateSize(type)) {
      const bits = 8 * aggregateSize(type);
      const loaded = {
        name: this.value(`load i${bits}, ptr ${name}, align 1`),
        type: bits === 32 ? 'i32' : `u${bits}`,
      };
      const word = { name: this.convert(loaded, 'i32'), type: 'i32' };
      return to === 'float' ? this.cast('bitcast', word, to) : this.convert(word, to);
    }
    if (plainType(type) === plainType(to)) return name;
    if (type === 'ptr') return this.convert({ name: this.cast('ptrtoint', value, 'i32'), type: 'i32' }, to);
    if (to === 'ptr') return this.value(`inttoptr i32 ${this.convert(value, 'i32')} to ptr`);
    return this.cast(conversion(type, to), value, to);
  }

  private cast(operation: string, { name, type }: Value, to: string): string {
    return this.value(`${operation} ${plainType(type)} ${name} to ${plainType(to)}`);
  }
}

/** The type with which a value passes through `...`. */
function promoted(type: string): string {
  if (type === 'float') return 'double';
  return ['ptr', 'i64', 'double'].includes(type) ? type : 'i32';
}

function conversion(from: string, to: string): string {
  const [fromBits, toBits] = [from, to].map((type) => Number(type.slice(1)));
  if (isNaN(fromBits)) return isNaN(toBits) ? (from === 'float' ? 'fpext' : 'fptrunc') : 'fptosi';
  if (isNaN(toBits)) return from.startsWith('u') ? 'uitofp' : 'sitofp';
  if (fromBits > toBits) return 'trunc';
  return from.startsWith('u') ? 'zext' : 'sext';
}
