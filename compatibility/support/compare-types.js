// Judges one released type against today's. Whether a type fits another is the compiler's decision. This adds what it
// lets pass, though a program would break: a lost optional member, a lost parameter, a member that became read-only.
import ts from 'typescript';
import { isPublic } from './typescript.js';

const DEEPEST = 4;
const isOptional = ({ flags }) => (flags & ts.SymbolFlags.Optional) !== 0;
const isWord = (type) => (type.isUnion() ? type.types.every(isWord) : type.isStringLiteral());

function isReadonly({ flags, valueDeclaration }) {
  if (flags & ts.SymbolFlags.Accessor) return !(flags & ts.SymbolFlags.SetAccessor);
  return Boolean(valueDeclaration && ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.Readonly);
}

/** Yields a line for each way in which `now` breaks a program that was written for `was`. */
export function* compareTypes(checker, path, was, now, flow) {
  const show = (type) =>
    checker
      .typeToString(type, undefined, ts.TypeFormatFlags.InTypeAlias | ts.TypeFormatFlags.NoTruncation)
      .slice(0, 300);
  const typeOf = (symbol) => checker.getTypeOfSymbol(symbol);
  const signaturesOf = (type) => [...type.getCallSignatures(), ...type.getConstructSignatures()];
  const membersOf = (type) =>
    new Map(
      checker
        .getPropertiesOfType(type)
        .filter(isPublic)
        .map((member) => [member.escapedName, member]),
    );
  const isRecord = (type) =>
    type.flags & ts.TypeFlags.Object &&
    signaturesOf(type).length === 0 &&
    !checker.isArrayLikeType(type) &&
    type.getProperties().length > 0;

  function* compare(path, was, now, { received, given }, depth) {
    if (was === now) return;
    if (isRecord(was) && now.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection) && depth === 0) {
      return yield* compareMembers(path, was, now, { received, given }, depth);
    }
    // A set of words, such as the kinds of fault, may gain one.
    if (isWord(was) && isWord(now) && depth === 0 && was.isUnion()) [received, given] = [false, true];
    if (received && !checker.isTypeAssignableTo(now, was))
      yield `${path}: today's ${show(now)} cannot stand for ${show(was)}`;
    else if (given && !checker.isTypeAssignableTo(was, now)) yield `${path}: today's ${show(now)} refuses ${show(was)}`;
    else if (depth < DEEPEST)
      yield* compareWithin(path, was.getNonNullableType(), now.getNonNullableType(), { received, given }, depth + 1);
  }

  function* compareMembers(path, was, now, flow, depth) {
    const [before, after] = [membersOf(was), membersOf(now)];
    for (const [key, member] of before) {
      const [name, today] = [`${path}.${checker.symbolToString(member)}`, after.get(key)];
      if (!today) yield `${name}: is gone`;
      else if (flow.received && !isReadonly(member) && isReadonly(today)) yield `${name}: became read-only`;
      else yield* compare(name, typeOf(member), typeOf(today), flow, depth + 1);
    }
    for (const member of flow.given ? checker.getPropertiesOfType(now) : []) {
      if (!before.has(member.escapedName) && !isOptional(member) && isPublic(member))
        yield `${path}.${member.name}: is new, and required`;
    }
  }

  function* compareWithin(path, was, now, flow, depth) {
    if (was === now) return;
    if (isRecord(was) && isRecord(now) && was.symbol !== now.symbol)
      return yield* compareMembers(path, was, now, flow, depth);
    const [before, after] = [signaturesOf(was), signaturesOf(now)];
    if (before.length === 0 || after.length === 0) return;
    const room = (call) => (call.declaration?.parameters.at(-1)?.dotDotDotToken ? Infinity : call.parameters.length);
    if (flow.received && Math.max(...after.map(room)) < Math.max(...before.map(room)))
      yield `${path}: takes fewer arguments`;
    if (before.length > 1 || after.length > 1 || before[0].typeParameters || after[0].typeParameters) return;
    const opposite = { received: flow.given, given: flow.received };
    for (const [i, parameter] of before[0].parameters.entries()) {
      if (i >= room(after[0])) return;
      const [taken, today] = [before, after].map(([call]) => call.getTypeParameterAtPosition(i));
      yield* compare(`${path}(${parameter.name})`, taken, today, opposite, depth);
    }
  }

  yield* compare(path, was, now, flow, 0);
}
